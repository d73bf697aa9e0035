// Imports 10,000 redirects by the real command, and times other pages before and after.
import { revalidate } from '@repo/cli/testing/changes';
import { page, write } from '@repo/cli/testing/documents';
import { runNode } from '@repo/cli/testing/process';
import { startSite, twinOf } from '@repo/cli/testing/site';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { postPath } from '../support/blog.ts';
import { lakeWithPosts, median, target, timeOf } from './measure.ts';

const lake = await lakeWithPosts(200, 12);
const site = await startSite(twinOf(lake), 'build');
const numbers = Array.from({ length: 200 }, (_, n) => n);
await write(lake, ...numbers.map((n) => page(`page${n}`)));

/** The median time of a miss, in microseconds. */
async function missTime(pathOf: (n: number) => string): Promise<number> {
  await revalidate(site, { tags: ['site'] });
  const times = [];
  for (const n of numbers) times.push(1000 * (await timeOf(site, pathOf(n))));
  return median(times);
}
const measure = async () => ({
  post: await missTime((n) => postPath(`p${n}`)),
  page: await missTime((n) => `/page${n}`),
  'old address': await missTime((n) => `/old/${n * 50}`),
});

await measure();
const before = await measure();
const file = join(lake.env.LAKE_DIR ?? '', 'redirects.csv');
writeFileSync(
  file,
  Array.from({ length: 10_000 }, (_, n) => `/old/${n},${postPath(`p${n % 200}`)}\n`).join(''),
);
const started = performance.now();
const run = runNode(['packages/cli/src/content.ts', 'import-redirects', file], lake.env);
if ((await run.exited) !== 0) throw new Error(run.output());
console.log(`Imported in ${((performance.now() - started) / 1000).toFixed(1)} s. Misses in µs:`);
const after = await measure();

console.table({ before, after });
const { headers } = await site.get('/old/9999');
target('the last redirect answers', headers.get('location') === postPath('p199'));
target(
  'a miss on a post or a page takes at most a quarter longer',
  after.post <= 1.25 * before.post && after.page <= 1.25 * before.page,
);
await Promise.all([site.stop(), lake.stop()]);
