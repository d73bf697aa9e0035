import { routePath, sortRoutes } from '@repo/content/sitemap-routes';
import { rootDir } from '@repo/core/node';
import { folderOf, pageRoutes, pathOf, routedTypes } from '@repo/site';
import { globSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fromApp } from '../app.ts';
import { expect, test } from '../fixtures.ts';

// From the disk, so that a route which is missing from the generated lists is noticed.
const paths = globSync('**/+page.svelte', { cwd: join(rootDir, 'apps/web/src/routes') }).map(
  (file) => routePath(dirname(sep + file).replaceAll(sep, '/')),
);

export default function () {
  test('each type in the route table has a route', () => {
    const bases = paths.map((path) => /^(.*)\/\[(\.\.\.)?slug\]$/.exec(path)?.[1]);
    expect(bases).toEqual(expect.arrayContaining(routedTypes.map(folderOf)));
  });

  test("no page can take a route's URL", () => {
    const slugs = paths.filter((path) => path && !path.includes('[')).map((path) => path.slice(1));
    expect(slugs.filter((slug) => pathOf({ _type: 'page', slug }))).toEqual([]);
  });

  test('the sitemap knows what to do with each page route, and names none that is gone', async () => {
    const { sitemapRoutes } = await fromApp('lib/server/sitemap-routes.ts');
    expect(Object.values(sortRoutes(sitemapRoutes)).flat()).toHaveLength(pageRoutes.length);
    expect(pageRoutes).toEqual(expect.arrayContaining(Object.keys(sitemapRoutes)));
  });
}
