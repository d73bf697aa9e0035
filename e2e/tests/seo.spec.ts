import sharp from 'sharp';
import { edit, noWebhooks } from '../support/changes.ts';
import { keyed, page as pageDocument, paragraph, post, slug, write } from '../support/documents.ts';
import { expect, test, visit } from '../support/fixtures.ts';

/** Parses in the browser, and lists an attribute, or the text, of what each selector finds. */
function read(page, text, type, selectors) {
  return page.evaluate(
    ([text, type, selectors]) => {
      const parsed = text ? new DOMParser().parseFromString(text, type) : document;
      if (parsed.querySelector('parsererror')) throw new Error(parsed.documentElement.textContent);
      const entries = Object.entries(selectors).map(([name, selector]) => [
        name,
        [...parsed.querySelectorAll(selector)].map((node) =>
          [
            node.getAttribute('hreflang'),
            node.getAttribute('content') ?? node.getAttribute('href') ?? node.textContent,
          ]
            .filter(Boolean)
            .join(' '),
        ),
      ]);
      return Object.fromEntries(entries);
    },
    [text, type, selectors],
  );
}
const once = {
  title: 'title',
  description: '[name=description]',
  canonical: '[rel=canonical]',
  shareTitle: '[property="og:title"]',
  image: '[property="og:image"]',
  h1: 'h1',
};
const many = {
  robots: '[name=robots]',
  alternates: 'link[hreflang]',
  jsonLd: '[type="application/ld+json"]',
  links: 'a[href]:not([hreflang]), link[rel=alternate][type]',
  switcher: 'a[hreflang]',
};
const headOf = async (page, site, path) =>
  read(page, await site.text(path), 'text/html', { ...once, ...many });

test('a crawl finds whole heads, no broken link, and exactly the pages of the sitemap', async ({
  page,
  start,
}) => {
  const site = await start();
  await write(
    site,
    post('hidden', { seo: { noIndex: true } }),
    post('copy', { seo: { canonical: 'https://example.org/original' } }),
  );
  const queue = new Set([`${site.url}/`]);
  const [indexable, types] = [new Map(), new Set()];

  for (const url of queue) {
    const response = await fetch(url, { redirect: 'manual' });
    expect(response.status, url).toBe(200);
    const isPage =
      response.headers.get('content-type').includes('html') && !url.endsWith('/studio');
    if (!isPage) continue;
    const head = await read(page, await response.text(), 'text/html', { ...once, ...many });
    for (const name of Object.keys(once))
      expect(head[name], `${name} of ${url}`).toEqual([expect.stringMatching(/\S/)]);
    if (head.robots.length === 0 && head.canonical[0] === url) indexable.set(url, head.alternates);
    for (const item of head.jsonLd.flatMap((json) => JSON.parse(json))) types.add(item['@type']);
    for (const href of [...head.links, ...head.switcher, ...head.image]) {
      const target = new URL(href.split(' ').at(-1), url);
      if (target.origin === site.url) queue.add(target.origin + target.pathname);
    }
  }

  const sitemap = await site.text('/sitemap.xml');
  const { urls } = await read(page, sitemap, 'text/xml', { urls: 'loc' });
  expect(urls.length).toBeGreaterThan(25);
  expect(urls.toSorted()).toEqual([...indexable.keys()].toSorted());
  expect([...types].toSorted()).toEqual([
    'BlogPosting',
    'BreadcrumbList',
    'FAQPage',
    'Organization',
    'WebSite',
  ]);
  for (const [url, alternates] of indexable) {
    for (const alternate of alternates) {
      expect(indexable.get(alternate.split(' ')[1]).toSorted(), url).toEqual(alternates.toSorted());
      expect(sitemap).toContain(`hreflang="${alternate.replace(' ', '" href="')}"`);
    }
  }
  expect(indexable.get(`${site.url}/about`)).toContain(`x-default ${site.url}/about`);
  expect(indexable.get(`${site.url}/blog/found-by-default`)).toEqual([]);
  const { _updatedAt } = await site.client.getDocument('about-en');
  expect(sitemap).toMatch(new RegExp(`/about</loc>\\s*<lastmod>${_updatedAt}`));
});

test('settings, section, document and seo fields each beat the one before, across navigations', async ({
  page,
  start,
}) => {
  const site = await start();
  await write(
    site,
    pageDocument('plain'),
    post('plain-post'),
    post('tuned', { excerpt: 'Excerpt', seo: { title: 'Tuned', description: 'By hand' } }),
  );
  expect((await headOf(page, site, '/plain')).description[0]).toMatch(
    /^A SvelteKit and Sanity starter/,
  );
  expect((await headOf(page, site, '/blog/plain-post')).description).toEqual([
    'Articles and news from Starter.',
  ]);
  expect((await headOf(page, site, '/')).title).toEqual(['A starter for SvelteKit and Sanity']);

  await visit(page, `${site.url}/about`);
  await expect(page).toHaveTitle('About the starter · Starter');
  await page.getByRole('link', { name: 'Blog' }).click();
  await expect(page).toHaveTitle('Blog · Starter');
  await page.getByRole('link', { name: 'Title of tuned' }).click();
  await expect(page).toHaveTitle('Tuned · Starter Blog');
  expect(await read(page, '', '', once)).toEqual({
    title: ['Tuned · Starter Blog'],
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
  sample,
}) => {
  const site = await start({ PUBLIC_SITE_URL: 'https://example.com/', NO_INDEX: '1' });
  const response = await site.get('/about?a=1', { headers: { 'x-forwarded-host': 'other.test' } });
  expect(await read(page, await response.text(), 'text/html', { ...once, ...many })).toMatchObject({
    canonical: ['https://example.com/about'],
    robots: ['noindex'],
  });
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'x-robots-tag': 'noindex',
    'strict-transport-security': 'max-age=31536000',
    'x-content-type-options': 'nosniff',
    'content-security-policy': expect.stringMatching(/script-src 'self' 'sha256-[^ ]+';/),
  });
  expect(await sample.text('/robots.txt')).toContain(`Sitemap: ${sample.url}/sitemap.xml`);
  expect((await sample.get('/studio')).headers.get('x-robots-tag')).toBe('noindex');
  expect((await headOf(page, sample, '/search?q=a')).robots).toEqual(['noindex']);

  const slashed = await sample.get('/blog/your-first-edit/?a=1');
  expect(slashed.status).toBe(308);
  expect(new URL(slashed.headers.get('location'), slashed.url).href).toBe(
    `${sample.url}/blog/your-first-edit?a=1`,
  );
});

test('awkward text gives valid HTML, XML, JSON, Markdown and images', async ({ page, start }) => {
  const site = await start(noWebhooks);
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
  const feed = await read(page, await site.text('/rss.xml'), 'text/xml', {
    titles: 'item > title',
    links: 'item > link',
  });
  expect([feed.titles[0], feed.links[0]]).toEqual([clean, site.url + path]);
  expect(
    (await read(page, await site.text('/sitemap.xml'), 'text/xml', { urls: 'loc' })).urls,
  ).toContain(site.url + path);
  expect(await site.text('/llms.txt')).toContain(`${path}.md)`);
  expect(await site.text(`${path}.md`)).toMatch(/^# A & \\<b> "q"/);
  expect(await site.text('/de/rss.xml')).toContain('Deine erste Änderung');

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
  const site = await start(noWebhooks);
  const posts = Array.from({ length: 2500 }, (_, n) =>
    post(`p${n}`, { slug: slug(`${n}-${'x'.repeat(1700)}`) }),
  );
  await write(site, ...posts);
  const { parts } = await read(page, await site.text('/sitemap.xml'), 'text/xml', {
    parts: 'sitemapindex > sitemap > loc',
  });
  expect(parts).toHaveLength(2);
  const texts = await Promise.all(parts.map(async (url) => (await fetch(url)).text()));
  for (const text of texts) expect(text.length).toBeLessThan(4.5e6);
  const urls = texts.flatMap((text) => text.match(/<loc>.*?<\/loc>/g));
  expect(new Set(urls).size).toBe(urls.length);
  expect(urls.filter((url) => url.includes('xxx'))).toHaveLength(2500);
});
