// For the server. Components import `@repo/content/browser`.
export { isGuarded } from '@repo/site';
export { absolute } from './origin.ts';
export { llmsText } from './outputs/llms.ts';
export {
  describe,
  languageLinks,
  shareImage,
  shareSize,
  type Derived,
  type Described,
  type Translation,
} from './outputs/metadata.ts';
export { shareSubject, type CardFacts } from './outputs/share-subject.ts';
export type { SitemapRoutes } from './outputs/sitemap-routes.ts';
export { sitemap, sitemapPart } from './outputs/sitemap.ts';
export type { ContentLocals } from './read/locals.ts';
export type { ContentOptions } from './read/content.ts';
export { createContentHandle } from './read/handle.ts';
export { isHiddenPage } from './read/hidden.ts';
export { findDocument, moveTo, notFound } from './read/not-found.ts';
export { profilesOf } from './read/profiles.ts';
export { destinationOf } from './read/redirects.ts';
export { translateLinks } from './read/translated-links.ts';
export { maxSearchLength, search } from './search/search.ts';
export { summary } from './text/documents.ts';
export { headingsOf, type Heading } from './text/headings.ts';
