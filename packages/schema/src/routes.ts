import { createPaths, type Route } from '@repo/addresses';
import { locales } from './locales.ts';
import { routeFolders } from './routes.generated.ts';

/**
 * The route table: which types of document have a page, and where. Links, previews, search, the
 * sitemap, llms.txt, share images and Markdown all follow from it.
 */
export const routes = {
  page: { base: '', translated: true, text: true, nested: true },
  post: { base: '/blog', translated: true, text: true },
  category: { base: '/blog/category', translated: false, text: true, lists: 'post' },
  author: { base: '/blog/author', translated: false, text: true, lists: 'post' },
} as const satisfies Record<string, Route>;

export type RoutedType = keyof typeof routes;

/** First segments that no page can take. Add any that something in front of the site answers. */
export const reservedSlugs = ['index', ...routeFolders];

export { decodePath, pagedPath, type Routable } from '@repo/addresses';
export const {
  routedTypes,
  translatedTypes,
  isRoutedType,
  slugProblem,
  localePath,
  pathOf,
  localeOfPath,
  isFixedPath,
  documentAt,
} = createPaths(routes, locales, reservedSlugs);
