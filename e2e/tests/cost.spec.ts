// How often the site asks the CMS. `pnpm bench cost` gives the figures for a month.
import { dataPath, pathTo } from '@repo/cli/testing/addresses';
import { cacheStatus, edit, noWebhooks, publishChange } from '@repo/cli/testing/changes';
import { keyed, page, redirect, ref, slug } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { post, postPath } from '../support/blog.ts';
import { hosts } from '../support/hosts.ts';
import { watchQueries } from '../support/queries.ts';

const latest = () => keyed({ _type: 'latestPosts', count: 2 });
const documents = [
  { _id: 'topic', _type: 'category', title: 'Topic', slug: slug('topic') },
  { _id: 'shared', _type: 'section', blocks: [keyed({ _type: 'quote', text: 'Shared words' })] },
  post('a', { categories: [keyed(ref('topic'))] }),
  page('top'),
  page('below', {
    slug: slug('top/below'),
    blocks: [keyed({ _type: 'sharedSection', section: ref('shared') })],
  }),
  page('busy', { blocks: [latest(), { ...latest(), count: 3 }] }),
  redirect('/wp-login.php', '/top'),
];

for (const [name, variables, command] of hosts.slice(0, 2)) {
  test(`on ${name}, a miss is one request to the CMS, and one more for all blocks`, async ({
    start,
    siteWith,
  }) => {
    const queries = await watchQueries(await siteWith(documents));
    const site = await start({ ...queries.variables, ...variables }, command);
    const paths = [postPath('a'), '/top/below', '/blog', pathTo('category', 'topic'), '/busy'];
    const counts = [];
    for (const path of paths) counts.push(await queries.countFor(site, path));
    expect(counts).toEqual([1, 1, 1, 1, 2]);
  });
}

test("on Node, a page's data and a scanner's addresses come from kept results", async ({
  start,
}) => {
  const queries = await watchQueries(await start(noWebhooks, 'start', documents));
  const site = await start(queries.variables);
  const scanned = [
    '/wp-admin',
    '/.env',
    '/wp-login.php',
    '/Admin/x.php',
    '/readme.md',
    '/blog/a/b',
  ];
  expect(await queries.countFor(site, ...scanned)).toBe(1);
  expect((await site.get('/wp-login.php')).headers.get('location')).toBe('/top');

  await site.text('/busy');
  expect(await queries.countFor(site, dataPath('/busy'))).toBe(0);

  await publishChange(site, 'wp-admin', { create: page('wp-admin') });
  await edit(site, 'top', { title: 'Changed' });
  expect((await site.get('/wp-admin')).status).toBe(200);
  for (const path of ['/.env', '/busy']) expect(await cacheStatus(site, path), path).toBe('HIT');
});

test('on the Vercel stand-in, a repeated search costs nothing until a publish', async ({
  start,
}) => {
  const lake = await start(noWebhooks, 'start', documents);
  const queries = await watchQueries(lake);
  const site = await start(queries.variables, 'vercel');
  const searches = ['/search?q=top', '/search?q=busy', '/search/__data.json?q=top'];
  expect(await queries.countFor(site, ...searches)).toBeGreaterThan(0);
  expect(await queries.countFor(site, ...searches)).toBe(0);
  expect(await site.text('/search?q=busy')).toContain('href="/busy"');
  expect(await site.text('/search?q=busy&page=2')).not.toContain('href="/busy"');

  await edit({ ...site, client: lake.client }, 'busy', { title: 'Top too' });
  for (const path of [searches[0], searches[2]]) expect(await site.text(path)).toContain('Top too');
});
