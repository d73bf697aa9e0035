import { startSite } from '@repo/cli/testing/site';
import { watchQueries } from '../support/queries.ts';
import { lakeWithPosts, measured, median, target, timeOf, usageOf } from './measure.ts';

/** Every post has these words, so each search ranks them all, and marks twenty. */
const kinds = {
  phrase: '"leaves the others alone"',
  'words in order': 'leaves the others alone',
  typo: 'exatcly publsh',
  plural: 'publishes',
  compound: 'actly',
  '30 words': 'a publish changes exactly the pages that it should and '.repeat(3).trim(),
};

async function measure(posts: number) {
  const lake = await lakeWithPosts(posts, 12);
  const queries = await watchQueries(lake);
  const site = await startSite({ ...queries.variables, ...measured }, 'build');

  const firstMs = Math.round(await timeOf(site, '/search?q=publish'));
  const firstRequests = queries.times.length;
  // Every post has the first words, and few the last. No two searches are the same.
  const times = [];
  for (let n = 0; n < 21; n++) {
    times.push(
      await timeOf(
        site,
        n % 2 ? `/search?q=leaves+alone&page=${n}` : `/search?q=exactly+p${n + 10}`,
      ),
    );
  }
  const requests = queries.times.length - firstRequests;

  const byKind: Record<string, number> = {};
  for (const [kind, q] of Object.entries(kinds)) {
    const path = (page: number) => `/search?${new URLSearchParams({ q, page: `${page}` })}`;
    if (!(await site.text(path(1))).includes('<mark')) throw new Error(`${q} finds nothing`);
    const times = [];
    for (let page = 2; page < 9; page++) times.push(await timeOf(site, path(page)));
    byKind[kind] = median(times);
  }

  const result = {
    posts,
    firstMs,
    firstRequests,
    ms: median(times),
    requests: Math.round((10 * requests) / times.length) / 10,
    peakMb: Math.round((await usageOf(site.process)).peakMb),
  };
  await Promise.all([site.stop(), lake.stop()]);
  return { ...result, byKind };
}

const [small, large] = [await measure(1000), await measure(10_000)];
console.table([small, large], Object.keys(small).slice(0, -1));
console.table({ [small.posts]: small.byKind, [large.posts]: large.byKind });
target('a search takes under 100 ms at 1,000 posts', small.ms < 100);
for (const [kind, ms] of Object.entries(small.byKind)) target(`and so does: ${kind}`, ms < 100);
target('time grows no faster than the posts', large.ms <= 10 * small.ms);
