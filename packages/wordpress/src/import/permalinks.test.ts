import { expect, test, vi } from 'vitest';
import { wxr, wxrMeta } from './test-export.ts';
import { emptySite } from './test-setup.ts';

vi.mock('@repo/site', async () =>
  (await import('./test-site.ts')).testSite({
    post: { base: '', pattern: ':publishedAt.year/:publishedAt.month/:slug' },
  }),
);

test('with a pattern, dated permalinks stay as they are, and need no redirect', async () => {
  const { client, run, redirects } = await emptySite();
  const xml = wxr([
    { id: 1, slug: 'search', extra: wxrMeta('_wp_old_slug', 'find') },
    { id: 2, slug: 'search', link: '/2019/01/search/' },
  ]);
  const report = await run(xml);

  const slugs = await client.fetch('*[_type == "post"] | order(title).slug.current');
  expect(slugs).toEqual(['search', 'search-2']);
  expect(report).not.toContain('No redirect');
  const all = await redirects();
  expect(all).not.toHaveProperty(['/2020/05/search']);
  expect(all).toMatchObject({
    '/?p=1': '/2020/05/search',
    '/2020/05/find': '/2020/05/search',
    '/2019/01/search': '/2020/05/search-2',
    '/2020/05': '/blog',
  });
  await run(xml);
  expect(await redirects()).toEqual(all);
});
