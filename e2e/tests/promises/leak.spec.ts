import { rootDir } from '@repo/env/node';
import { globSync } from 'node:fs';
import { join } from 'node:path';
import { buildSecrets } from '../../support/build-secrets.ts';
import {
  cookiesOf,
  page,
  paragraph,
  post,
  previewPath,
  redirect,
  slug,
  write,
} from '../../support/documents.ts';
import { expect, test } from '../../support/fixtures.ts';
import { hosts } from '../../support/site.ts';

const marker = 'zebracrossing';

// Every GET route, found on disk, so that one that is added later is covered too.
const routesDir = join(rootDir, 'apps/web/src/routes');
const values = {
  locale: ['', 'de'],
  slug: ['about', 'your-first-edit', 'guides', 'docs-team', 'index', 'new'],
  id: ['about-en', 'new', 'drafts.new'],
  size: ['128'],
  number: ['1'],
  missing: ['old/address'],
};
function fill(route) {
  const [placeholder, name] = /\[+(?:\.\.\.)?(\w+)[^\]]*\]+/.exec(route) ?? [];
  if (!name) return [route.replace(/\/+/g, '/').replace(/(.)\/$/, '$1')];
  const known = values[name] ?? (placeholder.includes('...') ? [''] : values.slug);
  return known.flatMap((value) => fill(route.replace(placeholder, value)));
}
const paths = globSync('**/+{page.svelte,page.server.ts,server.ts}', { cwd: routesDir })
  .map((file) => `/${file.replaceAll('\\', '/')}`)
  .filter((file) => !file.startsWith('/api/preview'))
  .flatMap((file) =>
    fill(file.replace(/\/\+.*/, '') || '/').flatMap((path) =>
      file.includes('+server')
        ? [path]
        : [path, `${path}.md`, `${path.replace(/\/$/, '')}/__data.json`],
    ),
  );
const urls = [...new Set(paths)].map((path) => `${path}?q=the`);

async function writeDrafts(site) {
  const published = await site.client.fetch('*[!(_type match "sanity.*")]');
  const text = {
    title: marker,
    name: marker,
    siteName: marker,
    description: marker,
    excerpt: marker,
    bio: marker,
  };
  await write(
    site,
    ...published.map((document) => ({ ...document, ...text, _id: `drafts.${document._id}` })),
    post('drafts.new', {
      title: marker,
      body: [paragraph(`the ${marker}`)],
      publishedAt: '2030-01-01T00:00:00Z',
    }),
    page('drafts.new-page', { title: marker, slug: slug('new') }),
    redirect('/old/address', `/${marker}`, { _id: 'drafts.redirect' }),
  );
}

async function browse(site, headers = {}) {
  const seen = new Map();
  const queue = [...urls];
  const next = async () => {
    for (let url; (url = queue.pop());) {
      const response = await site.get(url, { headers });
      seen.set(
        url,
        `${response.status} ${response.headers.get('location')} ${await response.text()}`,
      );
    }
  };
  await Promise.all([next(), next(), next()]);
  return seen;
}
const withMarker = (seen) =>
  [...seen].filter(([, text]) => text.includes(marker)).map(([url]) => url.split('?')[0]);

for (const [name, variables, command] of hosts) {
  test(`on ${name}, no draft reaches a visitor, with a cold cache or a warm one`, async ({
    start,
  }) => {
    const site = await start(variables, command);
    const card = async (headers) => (await site.get('/share/about-en.png', { headers })).bytes();
    const publishedCard = await card({ cookie: 'preview=' });
    await writeDrafts(site);
    const session = cookiesOf(await site.get(await previewPath(site)));
    const purgeAll = () =>
      site.get('/api/revalidate', {
        method: 'POST',
        headers: {
          authorization: `Bearer ${site.env.REVALIDATE_TOKEN}`,
          'content-type': 'application/json',
        },
        body: '{"tags":["site"]}',
      });

    await purgeAll();
    for (const cache of ['cold', 'warm']) {
      const previewed = withMarker(await browse(site, session));
      expect(previewed).toEqual(
        expect.arrayContaining([
          '/',
          '/new',
          '/blog/new',
          '/blog/__data.json',
          '/about.md',
          '/search',
          '/old/address',
        ]),
      );
      expect(previewed.filter((path) => /\.(xml|txt)$/.test(path))).toEqual([]);
      expect(await card(session)).not.toEqual(publishedCard);

      const visited = await browse(site);
      expect(withMarker(visited), cache).toEqual([]);
      expect(await card()).toEqual(publishedCard);
      for (const path of ['/new', '/blog/new', '/share/new.png', '/share/drafts.new.png']) {
        expect(visited.get(`${path}?q=the`), path).toMatch(/^404/);
      }
      expect(visited.get('/sitemap.xml?q=the').split('/about</loc>')).toHaveLength(2);
    }

    await test.step('cookies that are not a whole session fill the cache with published pages', async () => {
      const [own] = /preview=[^;]+/.exec(session.cookie);
      const bypass = `__prerender_bypass=${buildSecrets.BYPASS_TOKEN}`;
      const attempts = [
        { cookie: `preview=true; ${bypass}` },
        { cookie: `${own.replace('=e', '=f')}; ${bypass}` },
        { cookie: bypass },
        { ...session, 'x-prerender-revalidate': buildSecrets.BYPASS_TOKEN },
        ...(command === 'vercel'
          ? [
              { cookie: own },
              { cookie: `${own}; __prerender_bypass=old` },
              { cookie: `${own}; ${bypass.replace('=s', '=%73')}` },
            ]
          : []),
      ];
      for (const headers of attempts) {
        await purgeAll();
        for (const path of ['/about', '/about/__data.json']) {
          expect(await site.text(path, { headers }), headers.cookie).not.toContain(marker);
          expect(await site.text(path)).not.toContain(marker);
        }
      }
    });
  });
}

test('on Vercel, preview is off under a bypass token that the build did not have', async ({
  start,
}) => {
  const site = await start({ BYPASS_TOKEN: 'another'.repeat(5) }, 'vercel');
  const response = await site.get(await previewPath(site));
  expect([response.status, await response.text()]).toEqual([
    401,
    expect.stringContaining('BYPASS_TOKEN'),
  ]);
});
