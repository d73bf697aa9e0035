import { watchQueries } from '../support/queries.ts';
import { startSite } from '../support/site.ts';
import { measured, median, lakeWithPosts, target, timeOf, usageOf } from './measure.ts';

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
  const result = {
    posts,
    firstMs,
    firstRequests,
    ms: median(times),
    requests: Math.round((10 * (queries.times.length - firstRequests)) / times.length) / 10,
    peakMb: Math.round((await usageOf(site.process)).peakMb),
  };
  await Promise.all([site.stop(), lake.stop()]);
  return result;
}

const [small, large] = [await measure(1000), await measure(10_000)];
console.table([small, large]);
target('a search takes under 100 ms at 1,000 posts', small.ms < 100);
target('time grows no faster than the posts', large.ms <= 10 * small.ms);
