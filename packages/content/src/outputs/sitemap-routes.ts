import { routes, type Route } from '@repo/schema';
import { pageRoutes } from '@repo/schema/route-files';

/** What the sitemap does with a page route, where that does not follow from the route's id. */
export type SitemapRoutes = Record<string, 'fixed' | 'content' | 'excluded'>;

/** A route's id as a path: without its groups, its locale and its paging. */
export function routePath(id: string): string {
  return id.replace(/\/(\(.*?\)|\[\[locale.*?\]\]|\[\.\.\.paging=paging\])/g, '');
}

function kindOf(id: string): SitemapRoutes[string] {
  const path = routePath(id);
  const shows = ({ base }: Route) => [`${base}/[slug]`, `${base}/[...slug]`].includes(path);
  // The home page is a document, too.
  if (!path || Object.values(routes).some(shows)) return 'content';
  if (!path.includes('[')) return 'fixed';
  throw new Error(
    `The sitemap cannot tell which addresses the route ${id} has. ` +
      'Add its type to the route table, or exclude it in lib/server/sitemap-routes.ts.',
  );
}

/** The page routes that the sitemap lists as they are, and the others. */
export function sortRoutes(given: SitemapRoutes): { fixed: string[]; others: string[] } {
  const fixed = pageRoutes.filter((id) => (given[id] ?? kindOf(id)) === 'fixed');
  return { fixed, others: pageRoutes.filter((id) => !fixed.includes(id)) };
}
