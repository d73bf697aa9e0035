import { cacheStatus } from '@repo/cli/testing/changes';
import { paragraph } from '@repo/cli/testing/documents';
import { freePort, runNode } from '@repo/cli/testing/process';
import type { Site } from '@repo/cli/testing/site';
import { postPath } from '../support/blog.ts';
import {
  each,
  headers,
  measured,
  median,
  rate,
  startWithPosts,
  target,
  usageOf,
} from './measure.ts';

const path = postPath('p5');

/** Bare node:http, answering with the headers and bytes of one of the site's hits. */
async function bareRate(site: Site): Promise<number[]> {
  const port = await freePort();
  const code = `http.get(process.argv[1], { headers: ${JSON.stringify(headers)} }, async (hit) => {
    const body = Buffer.concat(await hit.toArray());
    const { date, connection, 'keep-alive': _, ...own } = hit.headers;
    const list = Object.entries(own).flat();
    http.createServer((_, response) => response.writeHead(200, list).end(body))
      .listen(${port}, '127.0.0.1', () => console.log('Ready'));
  })`;
  const bare = runNode(['--eval', code, site.url + path], measured);
  await bare.printed(/Ready/);
  return rate(`http://127.0.0.1:${port}${path}`, bare).finally(() => bare.stop());
}

async function timeToFresh(lake: Site, site: Site, text: string): Promise<number> {
  const started = performance.now();
  await lake.client
    .patch('p5')
    .set({ body: [paragraph(text)] })
    .commit();
  while (!(await site.text(path)).includes(text));
  return performance.now() - started;
}

/** Hits, purges and memory of a Node build with `count` posts. `root` names another site. */
export async function measureCache(count: number, root?: string): Promise<void> {
  const { lake, site } = await startWithPosts(count, 12, {}, root);
  const posts = (length: number) => Array.from({ length }, (_, n) => postPath(`p${n}`));

  const [hits = 0, hitsPerCpu = 0] = await rate(site.url + path, site.process);
  const [bare = 0, barePerCpu = 0] = await bareRate(site);

  const lists = ['/blog', '/blog/author/writer', '/blog/category/topic'].flatMap((list) => [
    list,
    ...Array.from({ length: 19 }, (_, n) => `${list}/page/${n + 2}`),
  ]);
  const pages = [...posts(1000), ...lists, '/', '/about', '/sitemap.xml', '/rss.xml', '/llms.txt'];
  await each(pages, (page) => site.text(page));
  await timeToFresh(lake, site, 'The first edit');
  let purged = 1;
  await each(pages, async (page) => (await cacheStatus(site, page)) === 'HIT' || purged++);

  const times = [];
  for (let n = 0; n < 15; n++) times.push(await timeToFresh(lake, site, `Edit ${n}.`));

  // More than the cache holds, where there are that many.
  await each(posts(Math.min(count, 3000)), (page) =>
    Promise.all([site.text(page), site.text(`${page}/__data.json`)]),
  );
  const { mb, peakMb } = await usageOf(site.process);

  const percent = (part: number, whole: number) => `${((100 * part) / whole).toFixed(1)}%`;
  console.log(`\n${count} posts`, {
    'hits a second': `${hits}, ${percent(hits, bare)} of bare node:http (${bare})`,
    'hits a CPU second': `${hitsPerCpu}, ${percent(hitsPerCpu, barePerCpu)} of bare (${barePerCpu})`,
    'publish to fresh page, median ms': median(times),
    'purged by a body edit': `${purged} of ${pages.length}, ${percent(purged, pages.length)}`,
    'resident MB': `${Math.round(mb)}, peak ${Math.round(peakMb)}`,
  });
  target('hits at 70% of bare or better', hits >= 0.7 * bare);
  target('fresh within 300 ms', median(times) < 300);
  target('a body edit purges under 1%', purged < pages.length / 100);
  target('under 350 MB resident', peakMb < 350);
  await Promise.all([site.stop(), lake.stop()]);
}
