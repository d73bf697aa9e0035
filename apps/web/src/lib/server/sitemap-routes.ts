/**
 * What the sitemap does with each page route. A test fails on a route that is not here.
 *
 * - `fixed`: has no parameters but the locale, and is listed in every locale.
 * - `content`: its URLs come from documents, through the route table.
 * - `excluded`: not for search engines.
 */
export const sitemapRoutes: Record<string, 'fixed' | 'content' | 'excluded'> = {
  '/[[locale=locale]]': 'content',
  '/[[locale=locale]]/[slug]': 'content',
  '/[[locale=locale]]/blog/[...paging=paging]': 'fixed',
  '/[[locale=locale]]/blog/[slug]': 'content',
  '/[[locale=locale]]/blog/author/[slug]/[...paging=paging]': 'content',
  '/[[locale=locale]]/blog/category/[slug]/[...paging=paging]': 'content',
  '/[[locale=locale]]/search': 'excluded',
  '/studio/[...path]': 'excluded',
};
