import { expectAccessible } from '@repo/cli/testing/accessibility';
import { pathTo } from '@repo/cli/testing/addresses';
import { image as storedImage } from '@repo/cli/testing/assets';
import { cacheStatus, edit, noWebhooks, publishChange } from '@repo/cli/testing/changes';
import { siteDescription, siteName } from '@repo/cli/testing/content';
import {
  keyed,
  page as pageDocument,
  paragraph,
  ref,
  slug,
  write,
} from '@repo/cli/testing/documents';
import { expect, test, visit } from '@repo/cli/testing/fixtures';
import { headIn, headOf, once, read } from '@repo/cli/testing/heads';
import { messages, otherLocale, t } from '@repo/cli/testing/languages';
import { defaultLocale, localeIds, localePath } from '@repo/schema';
import { author, post } from '../../support/blog.ts';

const category = (_id, title, fields) => ({
  _id,
  _type: 'category',
  title,
  slug: slug(_id),
  ...fields,
});
const filedIn = (...ids) => ({ categories: ids.map((id) => keyed(ref(id))) });

test('settings, section, document and seo fields each beat the one before, across navigations', async ({
  page,
  uncached,
}) => {
  const toBlog = paragraph('To the blog', {}, { _type: 'link', href: '/blog' });
  const site = await uncached([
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
    image: [expect.stringContaining(`${site.url}/share/tuned.png?v=`)],
    h1: ['Title of tuned'],
  });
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

test('posts with the same date page in a stable order, and crop and hotspot are honoured', async ({
  page,
  uncached,
}) => {
  const site = await uncached();
  const mainImage = {
    ...storedImage,
    _type: 'figure',
    crop: { left: 0.5, right: 0, top: 0, bottom: 0 },
    hotspot: { x: 0.75, y: 0.95, width: 0.1, height: 0.1 },
  };
  const ids = [...'hdkafbjclegi'];
  await write(
    site,
    ...ids.map((id) => post(id, { title: id, mainImage, publishedAt: '2030-01-01T00:00:00Z' })),
  );

  for (const [path, titles] of [
    ['/blog', 'abcdef'],
    ['/blog/page/2', 'ghijkl'],
  ]) {
    await page.goto(site.url + path);
    await expect(page.getByRole('main').getByRole('heading', { level: 2 })).toHaveText([...titles]);
  }
  // The right half of 1536 by 1024, cut to 3:2 at its bottom.
  await expect(page.locator('img').first()).toHaveAttribute('src', /rect=768,512,768,512/);
});

test("the blog's list has the categories of its language, and is purged only for them", async ({
  page,
  start,
}) => {
  const translations = [keyed({ _type: 'translation', language: otherLocale, title: 'Tiere' })];
  const site = await start(noWebhooks, 'start', [
    category('zoo', 'Zoo', { translations }),
    category('apples', 'Äpfel'),
    category('empty', 'Empty'),
    post('a', filedIn('zoo', 'apples')),
    post('b', { ...filedIn('zoo'), language: otherLocale }),
    pageDocument('about'),
  ]);
  const [own, other] = [defaultLocale, otherLocale].map((id) => localePath(id, '/blog'));
  async function linksIn(locale) {
    await page.goto(site.url + localePath(locale, '/blog'));
    return page.getByRole('navigation', { name: messages[locale].categories }).getByRole('link');
  }

  await expect(await linksIn(defaultLocale)).toHaveText(['Äpfel', 'Zoo']);
  const links = await linksIn(otherLocale);
  await expect(links).toHaveText(['Tiere']);
  await expect(links).toHaveAttribute('href', pathTo('category', 'zoo', otherLocale));

  await edit(site, 'about', { title: 'Changed' });
  await edit(site, 'a', { title: 'Changed' });
  expect([await cacheStatus(site, own), await cacheStatus(site, other)]).toEqual(['MISS', 'HIT']);

  await edit(site, 'apples', { title: 'Pears' });
  await expect(await linksIn(defaultLocale)).toHaveText(['Pears', 'Zoo']);
  await edit(site, 'a', filedIn('empty'));
  await expect(await linksIn(defaultLocale)).toHaveText(['Empty']);
  await publishChange(site, 'b', { delete: { id: 'b' } });
  await expect(await linksIn(otherLocale)).toHaveCount(0);
});

test('a card has the reading time of its script, and with no image has a pattern', async ({
  page,
  start,
}) => {
  const site = await start(noWebhooks);
  const saying = (sentence) => ({
    body: [paragraph(''.padEnd(6000, sentence))],
    excerpt: sentence,
  });
  await write(
    site,
    category('trains', 'Trains'),
    post('a', { ...saying('The train leaves early. '), ...filedIn('trains') }),
    post('b', {
      ...saying('火车一大早就离开了那个小车站。'),
      mainImage: { ...storedImage, _type: 'figure', alt: 'Teal' },
    }),
    post('c', { mainImage: { _type: 'figure' } }),
    pageDocument('latest', { blocks: [keyed({ _type: 'latestPosts' })] }),
  );
  const cardOf = (id) => page.getByRole('listitem').filter({ hasText: `Title of ${id}` });
  for (const path of ['/latest', '/blog']) {
    expect(await site.text(path)).not.toContain('early. The train');
    await page.goto(site.url + path);
    for (const [id, minutes] of Object.entries({ a: 5, b: 19, c: 1 })) {
      await expect(cardOf(id)).toContainText(t.minutes(minutes));
    }
  }
  expect(await site.text('/blog/b')).toContain(t.minutes(19));

  const coverOf = (id) => cardOf(id).locator('.cover');
  await expect(coverOf('b')).toHaveCSS('background-image', 'none');
  for (const id of 'ac') await expect(coverOf(id)).toHaveCSS('background-image', /gradient/);
  await expectAccessible(page, `${site.url}/blog`);
});

test('a post is never modified before it is published', async ({ page, uncached }) => {
  const [ahead, past] = ['2099-01-01T00:00:00.000Z', '2001-01-01T00:00:00.000Z'];
  const site = await uncached([
    post('ahead', { publishedAt: ahead }),
    post('past', { publishedAt: past }),
  ]);
  const { _updatedAt } = await site.client.getDocument('past');
  for (const [id, datePublished, dateModified] of [
    ['ahead', ahead, ahead],
    ['past', past, _updatedAt],
  ]) {
    const { jsonLd } = await headOf(page, site, `/blog/${id}`);
    expect(JSON.parse(jsonLd[0])[0]).toMatchObject({ datePublished, dateModified });
    expect(await site.text(`/blog/${id}`)).toContain(
      `modified_time" content="${new Date(dateModified).toJSON()}`,
    );
  }
});
