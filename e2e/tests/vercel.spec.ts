import { previewPath } from '@repo/testing/documents';
import { expect, test } from '@repo/testing/fixtures';

test('on Vercel, preview is off under a bypass token that the build did not have', async ({
  start,
}) => {
  const site = await start({ BYPASS_TOKEN: 'another'.repeat(5) }, 'vercel');
  const response = await site.get(await previewPath(site));
  expect([response.status, await response.text()]).toEqual([
    401,
    expect.stringContaining('BYPASS_TOKEN'),
  ]);
});
