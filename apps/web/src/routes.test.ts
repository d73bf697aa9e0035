import { routePath, sortRoutes } from '@repo/content/sitemap-routes';
import { pathOf, routes } from '@repo/schema';
import { pageRoutes } from '@repo/schema/route-files';
import { globSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { sitemapRoutes } from './lib/server/sitemap-routes.ts';

// From the disk, so that a route which is missing from the generated lists is noticed.
const paths = globSync('**/+page.svelte', { cwd: join(import.meta.dirname, 'routes') }).map(
  (file) => routePath(dirname(sep + file).replaceAll(sep, '/')),
);

test('each type in the route table has a route', () => {
  const bases = paths.map((path) => /^(.*)\/\[(\.\.\.)?slug\]$/.exec(path)?.[1]);
  expect(bases).toEqual(expect.arrayContaining(Object.values(routes).map(({ base }) => base)));
});

test("no page can take a route's URL", () => {
  const slugs = paths.filter((path) => path && !path.includes('[')).map((path) => path.slice(1));
  expect(slugs.filter((slug) => pathOf({ _type: 'page', slug }))).toEqual([]);
});

test('the sitemap knows what to do with each page route, and names none that is gone', () => {
  expect(Object.values(sortRoutes(sitemapRoutes)).flat()).toHaveLength(pageRoutes.length);
  expect(pageRoutes).toEqual(expect.arrayContaining(Object.keys(sitemapRoutes)));
});
