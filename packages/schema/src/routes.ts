import { createPaths, type Route } from '@repo/core';
import { locales, timeZone } from './locales.ts';
import { routePatterns } from './routes.generated.ts';

/** To move the blog, change this and rename its folder in apps/web/src/routes. */
const blog = '/blog';

/**
 * The route table: which types of document have a page, and where. Links, previews, search, the
 * sitemap, llms.txt, share images and Markdown all follow from it. A row can also have
 * `pattern: ':town/:slug'` for fields in the URL, `bases: { de: '/termine' }` for another path in a
 * language, and `where: 'status != "sold"'` to keep documents off the site. That is not access
 * control: anyone can read a public dataset.
 */
export const routes = {
  page: { base: '', translated: true, text: true, nested: true },
  post: { base: blog, translated: true, text: true },
  category: { base: `${blog}/category`, translated: false, text: true, lists: 'post' },
  author: { base: `${blog}/author`, translated: false, text: true, lists: 'post' },
} as const satisfies Record<string, Route>;

export type RoutedType = keyof typeof routes;

/**
 * No page can be at or under these first segments. Add any that a proxy in front of the site
 * serves. Your own routes need no entry: the URLs that they match are reserved automatically.
 */
export const reservedSlugs = ['index', 'api'];

/**
 * Paths that need a login, such as `/members`. Each covers everything below it, in every locale.
 * They are never cached, and stay out of search, the sitemap, feeds, llms.txt and share images.
 */
export const guardedPaths: string[] = [];

/** GROQ for the documents that search, the sitemap, feeds and llms.txt may name. */
export const isListed = `seo.noIndex != true`;

export const {
  routedTypes,
  translatedTypes,
  isRoutedType,
  folderOf,
  slugProblem,
  localePath,
  routePathOf,
  pathOf,
  localeOfPath,
  isFixedPath,
  documentAt,
} = createPaths(routes, locales, reservedSlugs, routePatterns, timeZone);
