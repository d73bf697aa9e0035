// The site's addresses, found from its routes, so that one that is added later is covered too.
import { routePath } from '@repo/content/sitemap-routes';
import { rootDir } from '@repo/core/node';
import {
  defaultLocale,
  folderOf,
  hasPattern,
  isRoutedType,
  localeOfPath,
  localePath,
  pageRoutes,
  pathOf,
  routedTypes,
  withParents,
  type Locale,
} from '@repo/site';
import { globSync } from 'node:fs';
import { join } from 'node:path';
import { make, makeAll, shownTypes } from './content.ts';
import { testedLocales } from './languages.ts';

const patterned = routedTypes.filter(hasPattern);

/** What the made documents' URLs can refer to. */
const parents = new Map(
  (patterned.length > 0 ? makeAll() : [])
    .filter(({ document: { _type } }) => !isRoutedType(_type) || shownTypes.includes(_type))
    .map(({ document }) => [document._id, document]),
);

/** The path of the document that `make` gives with this slug, or undefined if it can have none. */
export function pathTo(
  _type: string,
  slug: string,
  locale: Locale = defaultLocale,
): string | undefined {
  const made = hasPattern(_type) ? make(_type, { locale }).document : {};
  return pathOf(withParents({ ...made, _type, slug, language: locale }, parents), locale);
}

/** Where a page's data is, for navigation in the browser. */
export const dataPath = (path: string): string => `${path.replace(/\/$/, '')}/__data.json`;

/** The pages that need no document of their own: the home page, lists and search. */
export function fixedPaths(locale: Locale = defaultLocale): string[] {
  return pageRoutes.flatMap((id) => {
    const path = routePath(id) || '/';
    if (path.includes('[') || path.startsWith('/api/')) return [];
    if (id.includes('[[locale')) return localePath(locale, path);
    return locale === defaultLocale ? path : [];
  });
}

/** Every route on disk, with a page's Markdown and data. A parameter with no values takes `slug`'s. */
export function allPaths(given: { slug: string[] } & Record<string, string[]>): string[] {
  const locale = testedLocales.map((id) => localePath(id).slice(1));
  const values: Record<string, string[]> = { locale, paging: [''], path: [''], ...given };

  function fill(route: string): string[] {
    const [placeholder = '', name] = /\[+(?:\.\.\.)?(\w+)[^\]]*\]+/.exec(route) ?? [];
    if (!name) return [route.replace(/\/+/g, '/').replace(/(.)\/$/, '$1')];
    return (values[name] ?? given.slug).flatMap((each) => fill(route.replace(placeholder, each)));
  }

  const cwd = join(rootDir, 'apps/web/src/routes');
  const paths = globSync('**/+{page.svelte,page.server.ts,server.ts}', { cwd })
    .map((file) => `/${file.replaceAll('\\', '/')}`.replace(/\/\(.*?\)/g, ''))
    .flatMap((file) =>
      fill(file.replace(/\/\+.*/, '') || '/').flatMap((path) =>
        file.includes('+server') ? [path] : [path, `${path}.md`, dataPath(path)],
      ),
    );
  // A folder's name is not the URL in a language that has `bases`.
  const moved = paths.map((path) => {
    const locale = localeOfPath(path);
    return localePath(locale, path.slice(localePath(locale, '/x').length - 2) || '/');
  });
  // Nor is it that of a type with a pattern.
  const placed = patterned.flatMap((type) =>
    testedLocales.flatMap((locale) =>
      given.slug.flatMap((slug) => {
        const short = localePath(locale, `${folderOf(type)}/${slug}`);
        return moved
          .filter((path) => path.startsWith(short) && /^([./]|$)/.test(path.slice(short.length)))
          .map((path) => (pathTo(type, slug, locale) ?? short) + path.slice(short.length));
      }),
    ),
  );
  return [...new Set([...paths, ...moved, ...placed])];
}
