import { createPaths } from '@repo/core';
import { evaluate, parse } from 'groq-js';
import { expect, test } from 'vitest';
import { dottedPaths } from './dotted-paths.ts';
import { modelFiles } from './model-files.ts';

const field = (name, type, more) => ({ name, type, ...more });
const to = (type) => ({ to: [{ type }] });
const definitions = [
  field('town', 'document', { fields: [field('slug', 'slug')] }),
  field('agent', 'document', { fields: [field('name', 'string')] }),
  field('house', 'document', {
    fields: [
      field('slug', 'slug'),
      field('town', 'reference', to('town')),
      field('near', 'array', { of: [{ type: 'reference', ...to('town') }] }),
      field('agent', 'reference', to('agent')),
      field('kind', 'string'),
      field('code', 'string', { options: { fetch: false } }),
      field('built', 'date'),
      field('photo', 'image'),
    ],
  }),
];
const routesWith = (row) => ({ house: { base: '/biens', translated: false, ...row } });
const generate = (row, more) =>
  modelFiles({
    definitions,
    routes: routesWith(row),
    home: { settings: 'settings', field: 'homePage', type: 'page' },
    ...{ inLocale: 'true', localeIds: ['fr'], pageRoutes: ['/[[locale=locale]]/biens/[slug]'] },
    ...more,
  });

test.each(['target', 'houseFields'])('`%s` has all that the URL needs', async (name) => {
  const row = { pattern: 'a/:town/:near/:kind/:built.year/:slug' };
  const [, fields] = new RegExp(`const ${name} = \`(.*)\``).exec(generate(row).groq);
  const dataset = [
    {
      ...{ _id: 'a', _type: 'house', slug: { current: 'x' }, kind: 'Gîte', built: '1900-01-01' },
      ...{ town: { _ref: 'spa' }, near: [{ _ref: 'huy' }, { _ref: 'spa' }] },
    },
    ...['spa', 'huy'].map((_id) => ({ _id, _type: 'town', slug: { current: _id } })),
  ];
  const house = await (await evaluate(parse(`*[_id == "a"][0]{ ${fields} }`), { dataset })).get();
  const { pathOf } = createPaths(routesWith(row), [{ id: 'fr' }], []);
  expect(pathOf(house)).toBe('/biens/a/spa/huy/gite/1900/x');
});

test.each([
  ['/:town/:slug', 'no spare slash'],
  [':town/:slug/', 'no spare slash'],
  ...['', ':town', ':slug/:town', ':town/:slug.html'].map((each) => [each, 'must be :slug']),
  ...['[town]/:slug', ':town-:kind/:slug'].map((each) => [each, 'neither a field']),
  [':slug/:slug', 'a place of its own'],
  [':city/:slug', 'no field "city"'],
  [':code/:slug', 'a URL is public'],
  [':kind.year/:slug', '"kind" is no date'],
  ...[':built/:slug', ':built.week/:slug'].map((each) => [each, 'Use :built.year']),
  [':photo/:slug', 'of the type image'],
  [':agent/:slug', 'refers to "agent", which has no field `slug`'],
])('the pattern %j is refused', (pattern, reason) => {
  expect(() => generate({ pattern })).toThrow(
    `"house", which cannot have the pattern "${pattern}"`,
  );
  expect(() => generate({ pattern })).toThrow(reason);
});

test.each([
  [{ nested: true }, {}, 'a path already'],
  [{}, { hasReroute: false }, 'hooks.ts'],
  [{}, { pageRoutes: ['/biens/[town]/[slug]'] }, 'must be /biens/[slug]'],
  [{ base: '' }, { pageRoutes: ['/[slug]', '/[...slug]'] }, 'stays in a folder'],
  [{ base: '' }, { pageRoutes: ['/a/[slug]', '/b/[slug]', '/c/[id]'] }, '/a and /b each have'],
])('a pattern with %j in a site with %j is refused', (row, more, reason) => {
  expect(() => generate({ pattern: ':town/:slug', ...row }, more)).toThrow(reason);
});

test("a dot in the last part of a path is no file's, where a route of the site's own ends in a parameter", () => {
  const table = { routes: routesWith(), localeIds: ['fr', 'nl'] };
  const ofStarter = ['/[[locale=locale]]/[...slug]', '/biens/[slug]', '/studio/[...path]', '/a'];
  expect(dottedPaths({ ...table, pageRoutes: ofStarter })).toBeUndefined();
  const own = ['/[[locale=locale]]/account/[slug]', '/u/[name=user]', '/docs/[...path]'];
  const pattern = dottedPaths({ ...table, pageRoutes: [...ofStarter, ...own] });
  const pages = ['/account/jane.doe', '/nl/account/a.b', '/u/a.org', '/docs/a/v1.x'];
  const files = ['/account/list.csv', '/docs/a.PDF', '/biens/x.md', '/biens/x.gpx', '/a.gpx'];
  expect([...pages, ...files].filter((path) => pattern.test(path))).toEqual(pages);
});
