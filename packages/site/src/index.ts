// All that the machinery knows of the site. No other package imports `@repo/schema`.

// Languages
export {
  defaultLocale,
  inLocale,
  isLocale,
  localeIds,
  locales,
  settingsId,
  siteName,
  timeZone,
  type Locale,
} from '@repo/schema';

// The route table, and the functions that `createPaths` makes of it
export {
  documentAt,
  extraRedirectParams,
  folderOf,
  guardedPaths,
  home,
  isFixedPath,
  isListed,
  pagingMatcher,
  routePathOf,
  isRoutedType,
  localeOfPath,
  localePath,
  pathOf,
  reservedSlugs,
  routedTypes,
  routes,
  slugProblem,
  translatedTypes,
  type RoutedType,
} from '@repo/schema';

// What `pnpm typegen` writes
export * as groq from '@repo/schema/groq';
export type * as Generated from '@repo/schema';
export { dottedPaths, model } from '@repo/schema/model';
export { endpointFolders, pageRoutes, routeFolders } from '@repo/schema/route-files';

export * from './guarded.ts';
export * from './patterns.ts';
