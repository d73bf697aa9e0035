// The site's addresses, found from its routes, so that one that is added later is covered too.
import { routePath } from '@repo/content/sitemap-routes';
import { rootDir } from '@repo/core/node';
import {
  defaultLocale,
  localeOfPath,
  localePath,
  pageRoutes,
  pathOf,
  type Locale,
} from '@repo/site';
import { globSync } from 'node:fs';
import { join } from 'node:path';
import { testedLocales } from './languages.ts';

/** The path of a type's document with this slug, or undefined if it can have none. */
export function pathTo(
  _type: string,
  slug: string,
  locale: Locale = defaultLocale,
): string | undefined {
  return pathOf({ _type, slug, language: locale }, locale);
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
  return [...new Set([...paths, ...moved])];
}
