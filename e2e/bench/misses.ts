// How often a miss asks the CMS, which answers after a delay so that round trips show.
import { dataPath } from '@repo/cli/testing/addresses';
import { keyed, page, ref, slug, write } from '@repo/cli/testing/documents';
import { startSite, type Site } from '@repo/cli/testing/site';
import { postPath } from '../support/blog.ts';
import { watchQueries } from '../support/queries.ts';
import { lakeWithPosts, target, timeOf } from './measure.ts';

const delayMs = 200;

/** A lake with 1,000 posts, and the pages that `countMisses` asks for. */
export async function lakeWithPages(root?: string): Promise<Site> {
  const lake = await lakeWithPosts(1000, 12, root);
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
  return lake;
}

export async function countMisses(
  lake: Site,
  command: 'build' | 'vercel',
  root?: string,
): Promise<void> {
  const host = command === 'build' ? 'Node' : 'the Vercel stand-in';
  const slow = await watchQueries(lake, delayMs);
  async function atMost(
    limit: number,
    name: string,
    site: Site,
    ...paths: string[]
  ): Promise<void> {
    const count = await slow.countFor(site, ...paths);
    target(`${name}: ${count} requests, of at most ${limit}`, count <= limit);
  }

  const site = await startSite(slow.variables, command, undefined, root);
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
