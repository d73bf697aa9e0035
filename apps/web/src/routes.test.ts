import { reservedSlugs, routes } from '@repo/schema';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sitemapRoutes } from './lib/server/sitemap-routes.ts';

const read = (file) => readFileSync(join(import.meta.dirname, file), 'utf8');
const files = (pattern) =>
  globSync(pattern, { cwd: import.meta.dirname }).map((file) => file.replaceAll('\\', '/'));
const routeIds = (name) =>
  files(`routes/**/${name}`).map((file) => file.slice('routes'.length, file.lastIndexOf('/')));

const locale = '/[[locale=locale]]';
const pageRoutes = routeIds('+page.svelte');

test('the route table and the routes with a slug are the same', () => {
  const withSlug = pageRoutes
    .filter((id) => id.includes('/[slug]'))
    .map((id) => id.split('/[slug]')[0]);
  const table = Object.values(routes).map(({ base }) => locale + base);
  expect(withSlug.toSorted()).toEqual(table.toSorted());
});

test('no page can take the first segment of a route as its slug', () => {
  const firsts = routeIds('+*').map((id) => id.replace(locale, '').split('/')[1] ?? '');
  const plain = firsts.filter((segment) => /^[\w-]+$/.test(segment));
  expect(reservedSlugs).toEqual(expect.arrayContaining(plain));
});

test('every page route is listed in the sitemap, or excluded from it', () => {
  expect(Object.keys(sitemapRoutes).toSorted()).toEqual(pageRoutes.toSorted());
});

test('every route that shows a document is cached', () => {
  const loads = files('routes/**/+{page.server,server}.ts').filter((file) =>
    file.includes('[slug]'),
  );
  expect(loads).not.toEqual([]);
  expect(loads.filter((file) => !read(file).includes('export { config }'))).toEqual([]);
});

// Typegen drops a query that it cannot follow, and still exits with 0.
test('every query has a generated result type', () => {
  const names = files('**/*.{ts,svelte}').flatMap(
    (file) => read(file).match(/\w+(?= = defineQuery\()/g) ?? [],
  );
  const generated = read('../../../packages/schema/src/sanity.generated.ts').toLowerCase();
  expect(names).not.toEqual([]);
  expect(names.filter((name) => !generated.includes(`type ${name.toLowerCase()}result =`))).toEqual(
    [],
  );
});
