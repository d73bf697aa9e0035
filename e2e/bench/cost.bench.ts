// How often the site asks the CMS: for a miss, and in a month.
import { publishChange } from '@repo/cli/testing/changes';
import { keyed, paragraph, ref } from '@repo/cli/testing/documents';
import { startSite } from '@repo/cli/testing/site';
import { post, postPath } from '../support/blog.ts';
import { watchQueries } from '../support/queries.ts';
import { each, measured, target, usageOf } from './measure.ts';
import { countMisses, lakeWithPages } from './misses.ts';

const hourMs = 3_600_000;

const lake = await lakeWithPages();
await countMisses(lake, 'build');
await countMisses(lake, 'vercel');

// The server's clock is put forward. After a day to fill the cache, three days stand for thirty.
const counted = await watchQueries(lake);
const site = await startSite({ ...counted.variables, ...measured }, 'build');
const lists = ['/blog', '/blog/author/writer', '/blog/category/topic'].flatMap((list) =>
  Array.from({ length: 20 }, (_, n) => (n ? `${list}/page/${n + 1}` : list)),
);
const fixed = [...lists, '/', '/top', '/top/below', '/busy', '/sitemap.xml', '/rss.xml'];
const paths = [
  ...fixed,
  ...Array.from({ length: 1000 - fixed.length }, (_, n) => postPath(`p${n}`)),
];
const publisher = { ...site, client: lake.client };

let from = 0;
for (let hour = 0; hour < 4 * 24; hour++) {
  if (hour === 24) from = counted.times.length;
  await each(paths, (path) => site.text(path));
  // Ten a day: one new post, and nine edits.
  const id = hour % 24 ? `p${hour * 7}` : `new${hour}`;
  const fields = { body: [paragraph(`Hour ${hour}`)] };
  const links = { author: ref('writer'), categories: [keyed(ref('topic'))] };
  const mutation =
    hour % 24 ? { patch: { id, set: fields } } : { create: post(id, { ...fields, ...links }) };
  if (hour % 24 < 10) await publishChange(publisher, id, mutation);
  await usageOf(site.process, hourMs);
}
const month = (counted.times.length - from) * 10;
target(
  `1,000 addresses visited hourly, ten publishes a day: ${month} requests a month, of under 100,000`,
  month < 100_000,
);
await Promise.all([site.stop(), lake.stop()]);
