import { decodePath } from '@repo/addresses';
import * as schema from '@repo/schema';

/** What `@repo/schema` may export, to differ from the default. */
interface Optional {
  /** The type of the settings, their field that refers to the home page, and the type of that page. */
  home: { settings: string; field: string; type: string };
  /** The matcher of the rest parameter that takes a list's `page/2`. */
  pagingMatcher: string;
  /** A GROQ filter for the documents that search, the sitemap and llms.txt may name. */
  isListed: string;
  /** Paths that a hook guards. Each stands for itself and all below it, in every language. */
  guardedPaths: readonly string[];
}

const defaults: Optional = {
  home: { settings: 'settings', field: 'homePage', type: 'page' },
  pagingMatcher: 'paging',
  isListed: 'seo.noIndex != true',
  guardedPaths: [],
};

export const { home, pagingMatcher, isListed, guardedPaths }: Optional = { ...defaults, ...schema };

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** A regular expression for the guarded paths, percent-encoded, with their Markdown and their data. */
export const guardedPattern: string = (() => {
  const paths = guardedPaths.map((path) => {
    const trimmed = decodePath(path).replace(/^\/+|\/+$/g, '');
    return trimmed && `/${literal(encodeURI(trimmed))}`;
  });
  const prefixes = schema.localeIds.map((id) => `/${id}`).join('|');
  return paths.length > 0 ? `^(?:${prefixes})?(?:${paths.join('|')})(?:\\.md|/.*)?$` : '^(?!)';
})();

const guarded = new RegExp(guardedPattern);

/** Whether a URL's path is in `guardedPaths`, however it is encoded. */
export const isGuarded = (path: string): boolean =>
  guardedPaths.length > 0 && guarded.test(encodeURI(decodePath(path).toWellFormed()));
