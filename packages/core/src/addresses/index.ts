export * from './bases.ts';
export * from './encoding.ts';
export * from './paths.ts';
export { routeQuestion, spareFolders } from './patterns.ts';
export * from './segments.ts';
export {
  followRedirects,
  isFolder,
  withoutQuery,
  type Destination,
  type RedirectSource,
} from './redirects.ts';
export * from './relatives.ts';
export * from './slug-of.ts';
export * from './slugify.ts';
export * from './typed-address.ts';
export * from './redirect-checks.ts';
export {
  allRedirectsQuery,
  indexRedirects,
  lookupOf,
  queryFor,
  redirectsFrom,
  redirectsQuery,
  spellingsOf,
  type StoredRedirect,
  type RedirectLookup,
} from './redirect-lookup.ts';
export { carryOver, paramsIn, redirectParams } from './redirect-queries.ts';
export { parseAddress } from './parse-address.ts';
export * from './players.ts';
export * from './widgets.ts';
