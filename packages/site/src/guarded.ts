import { basesIn, decodePath, rebase } from '@repo/core';
import { literal } from '@repo/core/route-ids';
import { guardedPaths, localeIds, routes } from '@repo/schema';

/** A regular expression for the guarded paths, percent-encoded, with their Markdown and their data. */
export const guardedPattern: string = (() => {
  const spellings = guardedPaths.flatMap((path) => {
    const trimmed = decodePath(path).replace(/^\/+|\/+$/g, '');
    const plain = trimmed && `/${encodeURI(trimmed)}`;
    return [plain, ...localeIds.map((id) => rebase(plain, basesIn(routes, id)))];
  });
  const paths = [...new Set(spellings)].map(literal);
  const prefixes = localeIds.map((id) => `/${id}`).join('|');
  return paths.length > 0 ? `^(?:${prefixes})?(?:${paths.join('|')})(?:\\.md|/.*)?$` : '^(?!)';
})();

const guarded = new RegExp(guardedPattern);

/** Whether a URL's path is in `guardedPaths`, however it is encoded. */
export const isGuarded = (path: string): boolean =>
  guardedPaths.length > 0 && guarded.test(encodeURI(decodePath(path).toWellFormed()));
