// The site in which the machinery's unit tests run, so that they hold whatever the real one becomes.
// vitest.config.ts puts it in the place of `@repo/schema`. It has no blog, and no type named `page`.
import { createPaths } from '@repo/core';

export const locales = [
  { id: 'fi', title: 'Suomi' },
  { id: 'sv', title: 'Svenska' },
] as const;
export const localeIds = locales.map(({ id }) => id);
export const defaultLocale = locales[0].id;
export const isLocale = (value: unknown): boolean => localeIds.some((id) => id === value);
export const inLocale = 'coalesce(language, $defaultLocale) == $locale';
export const settingsId = (locale: string): string => `shop-${locale}`;
export const siteName = 'Tools';
export const timeZone = 'America/Los_Angeles';

export const routes = {
  tool: { base: '/tools', translated: false, text: true },
  person: { base: '/people', translated: false },
  guide: { base: '/guides', translated: true, text: true, nested: true },
};
export const reservedSlugs: string[] = [];
export const guardedPaths = ['/tools/guarded', '/guides/guarded'];
export const isListed = 'seo.noIndex != true';
export const pagingMatcher = 'paging';
export const home = { settings: 'shop', field: 'front', type: 'tool' };
export const {
  documentAt,
  folderOf,
  isFixedPath,
  isRoutedType,
  localeOfPath,
  localePath,
  pathOf,
  routePathOf,
  routedTypes,
  slugProblem,
  translatedTypes,
} = createPaths(routes, locales, reservedSlugs);

export { model } from './test-model.ts';
export const dottedPaths = undefined;
export const segments = '';
export const target =
  '_type, "slug": slug.current, language, _id in *[_type == "shop"].front._ref => { "isHome": true }';
export const toolFields = '...';
export const routedTitle = 'coalesce(title, label, name)';
export const [endpointFolders, pageRoutes, routeFolders]: string[][] = [[], [], []];
export const extraRedirectParams: string[] = [];
