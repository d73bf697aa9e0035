import { edit, noWebhooks } from '@repo/cli/testing/changes';
import {
  keyed,
  page as pageDocument,
  paragraph,
  ref,
  slug,
  write,
} from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { headIn, headOf, read } from '@repo/cli/testing/heads';
import { otherLocale } from '@repo/cli/testing/languages';
import { localePath, pathOf } from '@repo/schema';
import sharp from 'sharp';
import { author, post, postPath } from '../support/blog.ts';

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

  const slashed = await full.get(postPath('one/?a=1'));
  expect(slashed.status).toBe(308);
  expect(new URL(slashed.headers.get('location'), slashed.url).href).toBe(
    full.url + postPath('one?a=1'),
  );
});

test('awkward text gives valid HTML, XML, JSON, Markdown and images', async ({ page, start }) => {
  const site = await start(noWebhooks, 'start', [
    post('b', { title: 'Änderung', language: otherLocale }),
  ]);
  const clean = `A & <b> "q" 'q' </script> ]]> 日本語 Привет`;
  const text = clean.replace('&', '&\u0000\u000b');
  const path = postPath(encodeURIComponent(`a&<'é>`));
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
  expect(
    (await read(page, { urls: 'loc' }, await site.text('/sitemap.xml'), 'text/xml')).urls,
  ).toContain(site.url + path);
  expect(await site.text('/llms.txt')).toContain(`${path}.md)`);
  expect(await site.text(`${path}.md`)).toMatch(/^# A & \\<b> "q"/);

  expect(JSON.parse(head.jsonLd[0])[0].headline).toBe(clean);
  const feed = await read(
    page,
    { titles: 'item > title', links: 'item > link' },
    await site.text('/rss.xml'),
    'text/xml',
  );
  expect([feed.titles[0], feed.links[0]]).toEqual([clean, site.url + path]);
  expect(await site.text(localePath(otherLocale, '/rss.xml'))).toContain('Änderung');

  const card = async (query = '') =>
    Buffer.from(await (await site.get(`/share/a.png${query}`)).arrayBuffer());
  const first = await card();
  expect(await sharp(first).metadata()).toMatchObject({ width: 1200, height: 630 });
  expect(await card('?title=Other')).toEqual(first);
  await edit(site, 'a', { title: 'Another title' });
  expect((await card()).equals(first)).toBe(false);
  expect((await headOf(page, site, path)).image).not.toEqual(head.image);
});

test("a shared document has a card in each language, and a post's Markdown follows its byline", async ({
  page,
  start,
}) => {
  const translations = [keyed({ _type: 'translation', language: otherLocale, title: 'Brot' })];
  const topic = { _id: 'topic', _type: 'category', title: 'Bread', slug: slug('a'), translations };
  const site = await start(noWebhooks, 'start', [
    topic,
    author('desk'),
    post('a', {
      author: ref('desk'),
      body: [paragraph('Knead', { style: 'h2' }), paragraph('Wait')],
    }),
  ]);
  const cards = [];
  for (const locale of [undefined, otherLocale]) {
    const { image } = await headOf(page, site, pathOf(topic, locale));
    const card = await fetch(image[0]);
    expect(card.status).toBe(200);
    cards.push(await card.bytes());
  }
  expect(Buffer.compare(...cards)).not.toBe(0);
  expect((await site.get('/share/topic~xx.png')).status).toBe(404);

  const markdown = () => site.text(`${postPath('a')}.md`);
  expect(await markdown()).toMatch(/^# Title of a\n\nName of desk\n\n.+\n\n## Knead\n\nWait\n$/);
  await edit(site, 'desk', { name: 'The desk' });
  expect(await markdown()).toContain('The desk');
});

test('more URLs than fit one response give an index, whose parts hold each URL once', async ({
  page,
  start,
}) => {
  const articles = Array.from({ length: 2500 }, (_, n) =>
    post(`p${n}`, { slug: slug(`${n}-${'x'.repeat(1700)}`) }),
  );
  const site = await start({}, 'start', articles);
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
