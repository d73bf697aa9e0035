import { routes, translatedTypes } from '@repo/site';
import { fieldsOf, typeOf } from '@repo/site/model';
import { fixedPaths, pathTo } from '../addresses.ts';
import { fullContent, idOf, make, shownTypes } from '../content.ts';
import { expect, test } from '../fixtures.ts';
import { crawl } from '../heads.ts';
import { hasOneLocale, testedLocales } from '../languages.ts';

const hasSeo = (type) => fieldsOf(typeOf(type)).some(({ name }) => name === 'seo');
const withSeo = (type, name, seo) => ({ ...make(type, { name }).document, seo });

export default function () {
  test('a crawl finds whole heads, no broken link, and exactly the pages of the sitemap', async ({
    page,
    start,
  }) => {
    const unlisted = shownTypes
      .filter(hasSeo)
      .flatMap((type) => [
        withSeo(type, 'hidden', { noIndex: true }),
        withSeo(type, 'copy', { canonical: 'https://example.org/original' }),
      ]);
    const lone = translatedTypes.map((type) => withSeo(type, 'lone'));
    const site = await start({}, 'start', [...fullContent(), ...unlisted, ...lone]);

    // Nothing has to link to a document, so the crawl starts from each.
    const listed = [
      ...shownTypes.flatMap((type) => testedLocales.map((locale) => pathTo(type, 'one', locale))),
      ...translatedTypes.map((type) => pathTo(type, 'lone')),
      pathTo('page', 'one/two'),
    ];
    const hidden = unlisted.map(({ _type, slug }) => pathTo(_type, slug.current));
    const from = [...fixedPaths(), ...listed, ...hidden];
    const { indexable, types, sitemap } = await crawl(page, site, from);

    expect([...indexable.keys()]).toEqual(expect.arrayContaining(['/', ...listed]));
    expect(hidden.filter((path) => indexable.has(path))).toEqual([]);
    expect(types).toEqual(expect.arrayContaining(['BreadcrumbList', 'WebSite']));
    for (const type of shownTypes) {
      const path = pathTo(type, 'one');
      const fallback = indexable.get(path).filter((link) => link.startsWith('x-default'));
      // A page that shows less than its document may write a head of its own, with no languages.
      if (routes[type].text)
        expect(fallback, path).toEqual(hasOneLocale ? [] : [`x-default ${site.url}${path}`]);
      // A list changes with what it lists, so it has no true date.
      if (routes[type].lists) continue;
      const { _updatedAt } = await site.client.getDocument(idOf(type, 'one'));
      expect(sitemap).toMatch(new RegExp(`${site.url}${path}</loc>\\s*<lastmod>${_updatedAt}`));
    }
    for (const type of translatedTypes) expect(indexable.get(pathTo(type, 'lone'))).toEqual([]);
  });
}
