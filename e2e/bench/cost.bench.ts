// How often the site asks the CMS, which answers after a delay so that round trips show.
import { dataPath } from '@repo/cli/testing/addresses';
import { publishChange } from '@repo/cli/testing/changes';
import { keyed, page, paragraph, ref, slug, write } from '@repo/cli/testing/documents';
import { startSite, type Site } from '@repo/cli/testing/site';
import { post, postPath } from '../support/blog.ts';
import { watchQueries } from '../support/queries.ts';
import { each, lakeWithPosts, measured, target, timeOf, usageOf } from './measure.ts';

const delayMs = 200;
const hourMs = 3_600_000;

const lake = await lakeWithPosts(1000, 12);
await write(
  lake,
  { _id: 'shared', _type: 'section', blocks: [keyed({ _type: 'quote', text: 'Shared' })] },
  page('top'),
  page('below', {
    slug: slug('top/below'),
    blocks: [keyed({ _type: 'sharedSection', section: ref('shared') })],
  }),
  page('busy', { blocks: [1, 2].map(() => keyed({ _type: 'latestPosts' })) }),
);

const slow = await watchQueries(lake, delayMs);
async function atMost(limit: number, name: string, site: Site, ...paths: string[]): Promise<void> {
  const count = await slow.countFor(site, ...paths);
  target(`${name}: ${count} requests, of at most ${limit}`, count <= limit);
}

for (const [host, command] of [
  ['Node', 'build'],
  ['the Vercel stand-in', 'vercel'],
] as const) {
  const site = await startSite(slow.variables, command);
  if (command === 'build') {
    const scanned = ['/wp-login.php', '/.env', '/wp-admin', '/xmlrpc.php', '/.git/config'];
    await atMost(1, `${host}, five addresses of a scanner`, site, ...scanned);
  }
  await atMost(1, `${host}, a post`, site, postPath('p1'));
  await atMost(1, `${host}, a page with breadcrumbs and a shared section`, site, '/top/below');
  await atMost(2, `${host}, a page whose blocks have queries`, site, '/busy');
  if (command === 'build') await atMost(0, `${host}, its data`, site, dataPath('/busy'));
  for (const list of ['/blog', '/blog/category/topic', '/blog/author/writer/page/2']) {
    const from = slow.times.length;
    const ms = Math.round(await timeOf(site, list));
    const trips = slow.times
      .slice(from)
      .filter((time, at, all) => time - (all[at - 1] ?? 0) >= delayMs).length;
    target(`${host}, ${list}: ${trips} round trip in ${ms} ms, of at most 1`, trips <= 1);
  }
  await site.stop();
}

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
