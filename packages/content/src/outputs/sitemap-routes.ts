import { hasParameter, isLocaleSegment, segmentsOf, unescaped } from '@repo/core/route-ids';
import {
  folderOf,
  isGuarded,
  localeIds,
  localePath,
  pageRoutes,
  pagingMatcher,
  routedTypes,
} from '@repo/site';

/** What the sitemap does with a page route, where that does not follow from the route's id. */
export type SitemapRoutes = Record<string, 'fixed' | 'content' | 'excluded'>;

/** Whether a route, or one of its segments, ends in the parameter for a list's later pages. */
export const isPaged = (id: string): boolean => id.endsWith(`=${pagingMatcher}]`);

/** A route's id as a path: without its groups, its locale and its paging. */
export function routePath(id: string): string {
  const segments = segmentsOf(id).filter((each) => !isLocaleSegment(each) && !isPaged(each));
  return segments.map((segment) => `/${segment}`).join('');
}

const named = new Set<string>();

function kindOf(id: string): SitemapRoutes[string] {
  const path = routePath(id);
  const shows = (base: string) => [`${base}/[slug]`, `${base}/[...slug]`].includes(path);
  // The home page is a document, too.
  if (!path || routedTypes.map(folderOf).some(shows)) return 'content';
  if (!hasParameter(path)) return 'fixed';
  if (process.env.NODE_ENV === 'development' && !named.has(id) && !isGuarded(path)) {
    named.add(id);
    console.warn(
      `The sitemap leaves out the route ${id}, as it cannot tell which URLs it serves. ` +
        'Add its type to the route table, or exclude it in lib/server/sitemap-routes.ts.',
    );
  }
  return 'excluded';
}

/** The page routes that the sitemap lists as they are, and the others. */
export function sortRoutes(given: SitemapRoutes): { fixed: string[]; others: string[] } {
  const fixed = pageRoutes.filter((id) => (given[id] ?? kindOf(id)) === 'fixed');
  return { fixed, others: pageRoutes.filter((id) => !fixed.includes(id)) };
}

/** The percent-encoded paths of a fixed route: one for each language, if it has a locale. */
export function pathsOfRoute(id: string): string[] {
  const required = routePath(id).replace(/\/\[(\[|\.\.\.)[^/]*/g, '');
  if (hasParameter(required)) return [];
  const path =
    required.replace(/[^/]+/g, (segment) => encodeURIComponent(unescaped(segment))) || '/';
  const isTranslated = segmentsOf(id).some(isLocaleSegment);
  return isTranslated ? localeIds.map((locale) => localePath(locale, path)) : [path];
}
