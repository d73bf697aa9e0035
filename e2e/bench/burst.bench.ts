// Whether cached pages stay quick, and memory low, while much other work comes at once.
import { edit } from '@repo/cli/testing/changes';
import { startSite } from '@repo/cli/testing/site';
import { setTimeout as sleep } from 'node:timers/promises';
import { postPath } from '../support/blog.ts';
import { watchQueries } from '../support/queries.ts';
import { lakeWithPosts, measured, median, target, timeOf, usageOf } from './measure.ts';

const hitEveryMs = 10;
const hitPath = postPath('p5000');

const lake = await lakeWithPosts(10_000, 12);
const queries = await watchQueries(lake);
const site = await startSite({ ...queries.variables, ...measured }, 'build');

/** Hits go out by the clock, not one after another, so a stall counts for all who would meet it. */
async function burst(name: string, paths: string[]) {
  await timeOf(site, hitPath);
  const [startedAt, asked] = [performance.now(), queries.times.length];
  let isOver = false;
  const answers = Promise.all(
    paths.map(async (path) => {
      const response = await site.get(path);
      await response.arrayBuffer();
      return response.status;
    }),
  ).finally(() => (isOver = true));
  const hits: Promise<number>[] = [];
  for (; !isOver; await sleep(hitEveryMs)) hits.push(timeOf(site, hitPath));

  const seconds = Math.round((performance.now() - startedAt) / 100) / 10;
  const times = (await Promise.all(hits)).sort((a, b) => a - b);
  return {
    name,
    seconds,
    failed: (await answers).filter((status) => status !== 200).length,
    requests: queries.times.length - asked,
    hits: times.length,
    medianMs: median(times),
    p99Ms: Math.round(times[Math.ceil(times.length * 0.99) - 1] ?? NaN),
    peakMb: Math.round((await usageOf(site.process)).peakMb),
  };
}

const many = (length: number, pathOf: (n: number) => string) =>
  Array.from({ length }, (_, n) => pathOf(n));
// Every post matches, and no two searches show the same page of results.
const searches = many(300, (n) => `/search?q=leaves+alone&page=${n + 1}`);

const results = [await burst('300 searches on a new server', searches)];
await edit({ ...site, client: lake.client }, 'p1', { title: 'Edited' });
results.push(await burst('300 searches after an edit', searches));
results.push(
  await burst(
    '50 share images',
    many(50, (n) => `/share/p${n}.png`),
  ),
);

console.table(results);
for (const { name, failed, p99Ms, peakMb } of results) {
  target(`${name}: all are answered`, failed === 0);
  target(`${name}: 99% of hits take under 100 ms`, p99Ms < 100);
  target(`${name}: under 400 MB`, peakMb < 400);
}

async function searchMs(query: string): Promise<number> {
  const times = [];
  for (let n = 1; n <= 11; n++) times.push(await timeOf(site, `/search?q=${query}&page=${n}`));
  return median(times);
}
// Every post has a word that starts with each of these letters.
const [usual, letters] = [await searchMs('leaves+alone'), await searchMs('a+c+e+i+l+o+p+s+t')];
target(
  `single letters take ${letters} ms, at most twice the ${usual} of words`,
  letters <= 2 * usual,
);
await Promise.all([site.stop(), lake.stop()]);
