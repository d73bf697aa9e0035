import { localeIds, localePath } from '@repo/schema';
import { expect, test } from '@repo/testing/fixtures';
import { startSite, twinOf } from '@repo/testing/site';

/** An answer without what only one of the two has: scripts, styles, and the names that Svelte makes up. */
async function answerOf(site, path) {
  const response = await site.get(path);
  const names = ['content-type', 'location', 'x-content-type-options', 'x-robots-tag'];
  const body = Buffer.from(await response.arrayBuffer())
    .toString()
    .replace(/<(style|script)(?! type="application\/ld)[^]*?<\/\1>|<!--[^]*?-->/g, '')
    .replace(/<link href[^>]*>| ?svelte-\w+|(?<=>)\s+/g, '')
    .replaceAll(' class=""', '');
  const isCached = /HIT|MISS/.test(response.headers.get('x-cache') ?? '');
  const headers = names.map((name) => response.headers.get(name));
  return { status: response.status, headers, isCached, body };
}

test('`pnpm dev` answers every URL of a new lake as the build does', async ({ sample }) => {
  const dev = await startSite(twinOf(sample), 'dev');
  try {
    const fixed = ['/sitemap.xml', '/llms.txt', '/robots.txt', '/healthz', '/nothing', '/search/'];
    const each = localeIds.flatMap((id) =>
      ['/', '/search?q=a'].map((path) => localePath(id, path)),
    );
    const paths = new Set([...fixed, ...each]);
    const links = new RegExp(`(?<=href="|${sample.url})/[^"<>#)\\s]*`, 'g');
    for (const path of paths) {
      const built = await answerOf(sample, path);
      expect(await answerOf(dev, path), path).toEqual(built);
      for (const [link] of built.body.matchAll(links)) paths.add(link.replaceAll('&amp;', '&'));
    }
    for (const kind of [/\.md$/, /\.png$/])
      expect([...paths].join('\n')).toMatch(new RegExp(kind, 'm'));
    // The starter's own routes ask for nothing that they will not get.
    expect(dev.process.output()).not.toMatch(/docs\/sveltekit\.md|leaves out the route/);
  } finally {
    await dev.stop();
  }
});
