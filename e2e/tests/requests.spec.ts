import { pathTo } from '@repo/cli/testing/addresses';
import { expect, test } from '@repo/cli/testing/fixtures';
import { messages, t, testedLocales } from '@repo/cli/testing/languages';
import { defaultLocale, localePath, routedTypes } from '@repo/schema';
import { postPath } from '../support/blog.ts';

const crossSiteForm = {
  method: 'POST',
  headers: { origin: 'https://else.example' },
  body: new URLSearchParams({ a: '1' }),
};

test('a trailing slash redirects once and a cross-site form is refused', async ({ full }) => {
  const one = postPath('one');
  const response = await full.get(`${one}/?a=1`);
  expect(response.status).toBe(308);
  expect(new URL(response.headers.get('location')!, response.url).href).toBe(
    `${full.url}${one}?a=1`,
  );
  expect((await full.get(`${one}?a=1`)).status).toBe(200);
  for (const path of [one, '/nothing', '/api/revalidate']) {
    expect((await full.get(path, crossSiteForm)).status, path).toBe(403);
  }
});

test('an address with nothing behind it is a 404, in its language', async ({ full }) => {
  for (const locale of testedLocales) {
    const paths = routedTypes.map((type) => pathTo(type, 'nope', locale));
    for (const path of [
      ...paths,
      localePath(locale, `/a/b/c`),
      localePath(locale, '/blog/page/9'),
    ]) {
      const response = await full.get(path);
      expect(response.status, path).toBe(404);
      expect(await response.text(), path).toContain(`>${messages[locale].notFound}</h1>`);
    }
  }
  expect((await full.get(`/${defaultLocale}/nope`)).status).toBe(404);
});

test('a search for GROQ is just a search, and one over 200 characters is refused', async ({
  full,
}) => {
  const search = (text) => full.get(`/search?q=${encodeURIComponent(text)}`);
  for (const text of [
    '*',
    '"] || true || ["',
    '*[_type == "zzz"]{...}',
    '$words',
    '<b>zzz',
    'a'.repeat(200),
  ]) {
    const response = await search(text);
    const html = await response.text();
    expect(response.status, text).toBe(200);
    expect(html).not.toContain('<b>zzz');
    if (text !== '$words') expect(html, text).toContain(t.results(0));
  }
  const refused = await search('a'.repeat(201));
  expect(refused.status).toBe(400);
  expect(await refused.text()).toContain(t.searchTooLong(200));
});

test('crawlers are kept out of search results, in every language', async ({ full }) => {
  const rules = (await full.text('/robots.txt')).split('\n');
  for (const locale of testedLocales) {
    expect(rules).toContain(`Disallow: ${localePath(locale, '/search')}?`);
  }
});
