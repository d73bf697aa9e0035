import { localeIds, localePath } from '@repo/schema';
import sharp from 'sharp';
import { pathTo } from '../support/addresses.ts';
import { cacheStatus, edit, noWebhooks } from '../support/changes.ts';
import { siteDescription, siteName } from '../support/content.ts';
import {
  author,
  keyed,
  page as pageDocument,
  paragraph,
  post,
  ref,
  slug,
  write,
} from '../support/documents.ts';
import { expect, test, visit } from '../support/fixtures.ts';
import { headIn, headOf, once, read } from '../support/heads.ts';
import { otherLocale, t } from '../support/languages.ts';

test('settings, section, document and seo fields each beat the one before, across navigations', async ({
  page,
  start,
}) => {
  const toBlog = paragraph('To the blog', {}, { _type: 'link', href: '/blog' });
  const site = await start({}, 'start', [
    pageDocument('plain'),
    pageDocument('about', { blocks: [keyed({ _type: 'richText', body: [toBlog] })] }),
    post('plain-post'),
    post('tuned', { excerpt: 'Excerpt', seo: { title: 'Tuned', description: 'By hand' } }),
  ]);
  expect((await headOf(page, site, '/plain')).description).toEqual([siteDescription]);
  expect((await headOf(page, site, '/blog/plain-post')).description).toEqual([
    t.blogDescription(siteName),
  ]);
  expect((await headOf(page, site, '/')).title).toEqual(['The home page']);

  await visit(page, `${site.url}/about`);
  await expect(page).toHaveTitle(`Title of about · ${siteName}`);
  await page.getByRole('link', { name: 'To the blog' }).click();
  await expect(page).toHaveTitle(`${t.blog} · ${siteName}`);
  await page.getByRole('link', { name: 'Title of tuned' }).click();
  await expect(page).toHaveTitle(`Tuned · ${siteName} ${t.blog}`);
  expect(await read(page, once)).toEqual({
    title: [`Tuned · ${siteName} ${t.blog}`],
    description: ['By hand'],
    canonical: [`${site.url}/blog/tuned`],
    shareTitle: ['Tuned'],
    image: [`${site.url}/share/tuned.png`],
    h1: ['Title of tuned'],
  });
});

test('URLs come from PUBLIC_SITE_URL and have one spelling, and a staging site is noindex', async ({
  page,
  start,
  full,
}) => {
  const site = await start({ PUBLIC_SITE_URL: 'https://example.com/', NO_INDEX: '1' }, 'start', [
    pageDocument('about'),
  ]);
  const response = await site.get('/about?a=1', { headers: { 'x-forwarded-host': 'other.test' } });
  expect(await headIn(page, await response.text())).toMatchObject({
    canonical: ['https://example.com/about'],
    robots: ['noindex'],
  });
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'x-robots-tag': 'noindex',
    'strict-transport-security': 'max-age=31536000',
    'x-content-type-options': 'nosniff',
    'content-security-policy': expect.stringMatching(
      /script-src 'self' (https:\/\/[^ *]+ )*'sha256-[^ ]+';/,
    ),
  });
  expect(await full.text('/robots.txt')).toContain(`Sitemap: ${full.url}/sitemap.xml`);
  expect((await full.get('/studio')).headers.get('x-robots-tag')).toBe('noindex');
  expect((await headOf(page, full, '/search?q=a')).robots).toEqual(['noindex']);

  const slashed = await full.get('/blog/one/?a=1');
  expect(slashed.status).toBe(308);
  expect(new URL(slashed.headers.get('location'), slashed.url).href).toBe(
    `${full.url}/blog/one?a=1`,
  );
});

for (const command of ['start', 'vercel']) {
  test(`a list is indexed only in the languages in which it has a post (${command})`, async ({
    page,
    start,
  }) => {
    const mention = paragraph(
      'Only a link',
      {},
      { _type: 'internalLink', reference: ref('topic') },
    );
    const site = await start(noWebhooks, command, [
      { _id: 'topic', _type: 'category', title: 'Topic', slug: slug('topic') },
      author('writer'),
      post('a', { language: otherLocale, body: [mention] }),
    ]);
    const lists = (locale) => [
      pathTo('category', 'topic', locale),
      pathTo('author', 'writer', locale),
    ];
    async function expectIndexed(expected) {
      const sitemap = await site.text('/sitemap.xml');
      for (const path of localeIds.flatMap(lists)) {
        const html = await site.text(path);
        const isIndexed = expected.includes(path);
        expect(sitemap.includes(`${site.url}${path}<`), path).toBe(isIndexed);
        expect((await headIn(page, html)).robots, path).toEqual(isIndexed ? [] : ['noindex']);
        expect(html).not.toContain('hreflang="x-default"');
      }
    }

    await expectIndexed([]);
    await edit(site, 'a', { author: ref('writer'), categories: [keyed(ref('topic'))] });
    await expectIndexed(lists(otherLocale));
    await edit(site, 'a', { body: [] });
    for (const locale of localeIds.filter((id) => id !== otherLocale)) {
      expect(await cacheStatus(site, pathTo('category', 'topic', locale))).toBe('HIT');
    }
  });
}

test('awkward text gives valid HTML, XML, JSON, Markdown and images', async ({ page, start }) => {
  const site = await start(noWebhooks, 'start', [
    post('b', { title: 'Änderung', language: otherLocale }),
  ]);
  const clean = `A & <b> "q" 'q' </script> ]]> 日本語 Привет`;
  const text = clean.replace('&', '&\u0000\u000b');
  const path = `/blog/${encodeURIComponent(`a&<'é>`)}`;
  await write(
    site,
    post('a', {
      title: text,
      excerpt: text,
      body: [paragraph(text)],
      slug: slug(`a&<'é>`),
      publishedAt: '2030-01-01T00:00:00Z',
    }),
  );
  await site.client
    .patch('settings')
    .set({ description: text, navigation: [keyed({ label: text, href: '/' })] })
    .commit();

  const head = await headOf(page, site, path);
  expect(head).toMatchObject({ shareTitle: [clean], description: [clean], h1: [clean] });
  expect(JSON.parse(head.jsonLd[0])[0].headline).toBe(clean);
  const feed = await read(
    page,
    { titles: 'item > title', links: 'item > link' },
    await site.text('/rss.xml'),
    'text/xml',
  );
  expect([feed.titles[0], feed.links[0]]).toEqual([clean, site.url + path]);
  expect(
    (await read(page, { urls: 'loc' }, await site.text('/sitemap.xml'), 'text/xml')).urls,
  ).toContain(site.url + path);
  expect(await site.text('/llms.txt')).toContain(`${path}.md)`);
  expect(await site.text(`${path}.md`)).toMatch(/^# A & \\<b> "q"/);
  expect(await site.text(localePath(otherLocale, '/rss.xml'))).toContain('Änderung');

  const card = async (query = '') =>
    Buffer.from(await (await site.get(`/share/a.png${query}`)).arrayBuffer());
  const first = await card();
  expect(await sharp(first).metadata()).toMatchObject({ width: 1200, height: 630 });
  expect(await card('?title=Other')).toEqual(first);
  await edit(site, 'a', { title: 'Another title' });
  expect((await card()).equals(first)).toBe(false);
});

test('more URLs than fit one response give an index, whose parts hold each URL once', async ({
  page,
  start,
}) => {
  const posts = Array.from({ length: 2500 }, (_, n) =>
    post(`p${n}`, { slug: slug(`${n}-${'x'.repeat(1700)}`) }),
  );
  const site = await start({}, 'start', posts);
  const { parts } = await read(
    page,
    { parts: 'sitemapindex > sitemap > loc' },
    await site.text('/sitemap.xml'),
    'text/xml',
  );
  expect(parts).toHaveLength(2);
  const texts = await Promise.all(parts.map(async (url) => (await fetch(url)).text()));
  for (const text of texts) expect(text.length).toBeLessThan(4.5e6);
  const urls = texts.flatMap((text) => text.match(/<loc>.*?<\/loc>/g));
  expect(new Set(urls).size).toBe(urls.length);
  expect(urls.filter((url) => url.includes('xxx'))).toHaveLength(2500);
});
