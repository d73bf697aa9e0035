import { decodePath } from '@repo/addresses';
import { localeIds } from '@repo/schema';
import { guardedPaths } from './optional.ts';

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** A regular expression for the guarded paths, percent-encoded, with their Markdown and their data. */
export const guardedPattern: string = (() => {
  const paths = guardedPaths.map((path) => {
    const trimmed = decodePath(path).replace(/^\/+|\/+$/g, '');
    return trimmed && `/${literal(encodeURI(trimmed))}`;
  });
  const prefixes = localeIds.map((id) => `/${id}`).join('|');
  return paths.length > 0 ? `^(?:${prefixes})?(?:${paths.join('|')})(?:\\.md|/.*)?$` : '^(?!)';
})();

const guarded = new RegExp(guardedPattern);

/** Whether a URL's path is in `guardedPaths`, however it is encoded. */
export const isGuarded = (path: string): boolean =>
  guardedPaths.length > 0 && guarded.test(encodeURI(decodePath(path).toWellFormed()));
