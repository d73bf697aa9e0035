import { write } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { startSite, twinOf } from '@repo/cli/testing/site';
import { field, openDocument, openPreviewPane, typeBody } from '@repo/cli/testing/studio';
import { localeIds, localePath } from '@repo/schema';
import { post } from '../support/blog.ts';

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

// Two dev servers cannot share a folder, and one takes long to start.
let dev;
test.beforeAll(async () => void (dev = await startSite({}, 'dev')));
test.afterAll(() => dev.stop());

test('`pnpm dev` answers every URL of a new lake as the build does', async ({ start }) => {
  const build = await start(twinOf(dev));
  const fixed = ['/sitemap.xml', '/llms.txt', '/robots.txt', '/healthz', '/nothing', '/search/'];
  const each = localeIds.flatMap((id) => ['/', '/search?q=a'].map((path) => localePath(id, path)));
  const paths = new Set([...fixed, ...each]);
  const links = new RegExp(`(?<=href="|${dev.url})/[^"<>#)\\s]*`, 'g');
  for (const path of paths) {
    const built = await answerOf(build, path);
    expect(await answerOf(dev, path), path).toEqual(built);
    for (const [link] of built.body.matchAll(links)) paths.add(link.replaceAll('&amp;', '&'));
  }
  for (const kind of [/\.md$/, /\.png$/])
    expect([...paths].join('\n')).toMatch(new RegExp(kind, 'm'));
  // The starter's own routes ask for nothing that they will not get.
  expect(dev.process.output()).not.toMatch(/docs\/sveltekit\.md|leaves out the route/);
});

test('under `pnpm dev`, typing reaches the pane, and Ctrl-C frees both ports', async ({ page }) => {
  expect(dev.process.output()).toContain(`${dev.url}/studio`);
  await write(dev, post('a', { title: '' }));

  await openDocument(page, dev, 'post', 'a');
  await field(page, 'title').pressSequentially('Typed in dev');
  await typeBody(page, 'And a body.');
  await expect
    .poll(() => dev.client.fetch('pt::text(*[_id == "drafts.a"][0].body)'))
    .toBe('And a body.');
  const pane = await openPreviewPane(page);
  await expect(pane.getByRole('heading', { level: 1 })).toContainText('Typed in dev');
  await expect(pane.getByText('And a body.')).toBeVisible();

  await page.close();
  await dev.process.stop('SIGINT');
  for (const port of [dev.env.PORT, dev.env.LAKE_PORT]) {
    await expect(fetch(`http://127.0.0.1:${port}`)).rejects.toThrow();
  }
});
