// The helpers inside a real SvelteKit app, which this test writes and serves.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const root = join(import.meta.dirname, '../dist');
const load = (code) =>
  `import { addMetaTags, metaLoad, metaLoadWithData } from '@repo/seo';\nexport const load = ${code};`;

const loads = {
  '+layout.js': `metaLoad.layout({ sitename: 'Site', titleTemplate: '{page} | Site', description: 'Root', image: '/root.png', twitterSite: '@site', icon: { svg: '/i.svg', small: { url: '/s.png', size: 32, type: 'image/png' }, large: '/i.png' }, maskIcon: { url: '/m.svg', color: 'red' }, theme: { light: 'white', dark: 'black' }, colorScheme: 'dark', locale: 'de' })`,
  '+page.js': `metaLoad.page({ title: 'Home' })`,
  '(group)/staff/+layout.js': `metaLoad.layout({ titleTemplate: '{page} | Staff', description: null })`,
  '(group)/staff/+page.js': `metaLoad.page({ title: 'Staff' })`,
  '(group)/staff/[team]/+page.server.js': `({ params }) => ({ team: params.team })`,
  '(group)/staff/[team]/+page.js': `metaLoadWithData.page(async ({ data, params, route, url }) => ({ title: data.team, description: [params.team, route.id, url.pathname].join(' '), images: ['/a.png', { url: '/b.png', alt: 'B' }] }))`,
  'staffing/+page.js': `metaLoad.page({ title: 'Staffing' })`,
  'news/+layout.server.js': `() => addMetaTags.layout({ titleTemplate: { route: '/news', template: 'News: {page}' }, type: 'player' })`,
  'news/film/+page.server.js': `() => ({ team: 'own data', ...addMetaTags.page({ title: 'Film', canonical: 'https://example.org/film', author: ['A', 'B'], twitterCreator: '@a', date: new Date(0), modified: '2000-01-01', video: { url: '/v.mp4', width: 4 }, robots: 'noindex', alternates: [{ hreflang: 'de', href: '/de' }], jsonLd: { '@type': 'Thing' } }) })`,
  'shop/+layout.js': `({ route }) => addMetaTags.layout({ titleTemplate: { template: 'Shop: {page}' } }, route.id)`,
  'shop/tea/+page.js': `metaLoad.page({ title: 'Tea', titleTemplate: { template: 'Not {page}' } })`,
  'cart/+page.js': `metaLoad.page({ title: 'Cart', titleTemplate: { template: 'Not {page}' } })`,
  'bare/+layout.js': `metaLoad.resetLayout({ sitename: 'Bare' })`,
  'bare/inner/+page.js': `metaLoad.page({ title: 'Inner' })`,
};
const pages = Object.keys(loads).filter((file) => file.includes('+page'));
const files = {
  ...Object.fromEntries(
    Object.entries(loads).map(([file, code]) => [`src/routes/${file}`, load(code)]),
  ),
  ...Object.fromEntries(
    pages.map((file) => [
      `src/routes/${file.replace(/\..*/, '.svelte')}`,
      '<script>const { data } = $props();</script><p>{data.team}</p>',
    ]),
  ),
  'src/routes/+layout.svelte': `<script>import MetaTags from '../../../src/MetaTags.svelte'; const { children } = $props();</script><MetaTags origin="https://site.test" />{@render children()}`,
  'src/app.html': '%sveltekit.head%<div>%sveltekit.body%</div>',
  'serve.js': `process.chdir(import.meta.dirname);
    const { sveltekit } = await import('@sveltejs/kit/vite');
    const { createServer } = await import('vite');
    const { seo } = await import('../src/vite.ts');
    const server = { port: 0, host: '127.0.0.1', watch: null };
    const vite = await createServer({ configFile: false, plugins: [seo(), sveltekit()], server });
    process.send((await vite.listen()).httpServer.address().port);`,
};

let server, port;
beforeAll(async () => {
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  const env = { ...process.env, NODE_ENV: 'development' };
  server = fork(join(root, 'serve.js'), { env, execArgv: [] });
  [port] = await once(server, 'message');
});
afterAll(async () => {
  if (server.kill('SIGKILL')) await once(server, 'exit');
  rmSync(root, { recursive: true });
});

const html = async (path) => (await fetch(`http://127.0.0.1:${port}${path}`)).text();

/** Each meta and link element, as its attribute values. */
const tagsOf = (html) =>
  html.match(/<(meta|link) [^>]*>/g).map((tag) => tag.match(/(?<==")[^"]*/g).join(' '));

test.each([
  ['/', 'Home'],
  ['/staff', 'Staff | Site'],
  ['/staff/docs', 'docs | Staff'],
  ['/staffing', 'Staffing | Site'],
  ['/news/film', 'News: Film'],
  ['/shop/tea', 'Shop: Tea'],
  ['/cart', 'Cart | Site'],
  ['/bare/inner', 'Inner'],
])('the title of %s is "%s"', async (path, title) => {
  expect((await html(path)).match(/(?<=<title>).*?(?=<\/title>)/g)).toEqual([title]);
});

test("server data passes through, and a page's images replace its layout's image", async () => {
  const text = await html('/staff/docs');
  expect(text).toContain('<p>docs</p>');
  expect(tagsOf(text)).toContain('description docs /(group)/staff/[team] /staff/docs');
  expect(tagsOf(text).filter((tag) => tag.startsWith('og:image'))).toEqual([
    'og:image https://site.test/a.png',
    'og:image https://site.test/b.png',
    'og:image:alt B',
  ]);
});

test('null inherits, and a reset drops all that was inherited', async () => {
  expect(tagsOf(await html('/staff'))).toContain('description Root');
  const bare = tagsOf(await html('/bare/inner'));
  expect(bare).toContain('og:site_name Bare');
  expect(bare.join()).not.toMatch(/Root|root\.png|@site|icon|theme/);
});

test('every property reaches the head', async () => {
  const text = await html('/news/film');
  expect(text).toContain('{"@type":"Thing"}</script>');
  expect(tagsOf(text)).toEqual(
    expect.arrayContaining([
      'canonical https://example.org/film',
      'icon /i.svg image/svg+xml',
      'icon /s.png image/png 32x32',
      'apple-touch-icon /i.png',
      'mask-icon /m.svg red',
      'theme-color (prefers-color-scheme: dark) black',
      'color-scheme dark',
      'author A, B',
      'twitter:site @site',
      'twitter:creator @a',
      'twitter:card player',
      'article:published_time 1970-01-01T00:00:00.000Z',
      'article:modified_time 2000-01-01T00:00:00.000Z',
      'og:image https://site.test/root.png',
      'og:video https://site.test/v.mp4',
      'og:video:width 4',
      'og:locale de_DE',
      'robots noindex',
      'alternate https://site.test/de de',
    ]),
  );
});
