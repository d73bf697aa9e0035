import type { SitemapRoutes } from '@repo/content';

/**
 * The sitemap lists the documents of the route table, and each page route that has no parameter.
 * Name a route here to keep it out.
 */
export const sitemapRoutes: SitemapRoutes = {
  '/[[locale=locale]]/api/form': 'excluded',
  '/[[locale=locale]]/api/form/unsent': 'excluded',
  '/[[locale=locale]]/search': 'excluded',
  '/studio/[...path]': 'excluded',
};
