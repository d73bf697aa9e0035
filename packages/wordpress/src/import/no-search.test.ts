import { expect, test, vi } from 'vitest';
import { wxr } from './test-export.ts';
import { emptySite } from './test-setup.ts';

vi.mock('@repo/site', async () => (await import('./test-site.ts')).testSite({ hasSearch: false }));

test("a site with no search gets no redirect for WordPress's", async () => {
  const { run, redirects } = await emptySite();
  await run(wxr([{ id: 1 }]));
  const found = await redirects();
  expect(found).toMatchObject({ '/?p=1': '/blog/post-1' });
  expect(found).not.toHaveProperty(['/?s=*']);
});
