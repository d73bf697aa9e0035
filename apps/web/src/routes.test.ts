import { routePath, sortRoutes } from '@repo/content/sitemap-routes';
import { pathOf, routes } from '@repo/schema';
import { pageRoutes } from '@repo/schema/route-files';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sitemapRoutes } from './lib/server/sitemap-routes.ts';

const read = (file) => readFileSync(join(import.meta.dirname, file), 'utf8');
const paths = pageRoutes.map(routePath);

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

test('every route that shows a document is cached', () => {
  const loads = globSync('routes/**/+{page.server,server}.ts', { cwd: import.meta.dirname }).filter(
    (file) => file.includes('slug]'),
  );
  expect(loads).not.toEqual([]);
  expect(loads.filter((file) => !/export (\{ config|const config)/.test(read(file)))).toEqual([]);
});
