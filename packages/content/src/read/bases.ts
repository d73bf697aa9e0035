// A type with `bases` has one path in each language. The others lead there.
import { basesIn, decodePath, rebase } from '@repo/core';
import { localeIds, localeOfPath, localePath, routes, type Locale } from '@repo/site';

const withoutLocale = (path: string): string =>
  path.slice(localePath(localeOfPath(path)).replace(/\/$/, '').length) || '/';

/** A path as the routes' folders spell it, if it has a base of one of these languages. */
const inFolders = (path: string, locales: Locale[]): string =>
  rebase(
    path,
    locales.flatMap((id) => basesIn(routes, id)).map(([base, own]) => [own, base]),
  );

/**
 * The right path, for one that a route takes under another name: its folder's, as `/de/events` for
 * `/de/termine`, or that of the type above it, as `/de/magazin/category/x` for `/de/blog/category/x`.
 */
export function insteadOfFolder(path: string): string | undefined {
  const [locale, rest] = [localeOfPath(path), withoutLocale(path)];
  const plain = inFolders(rest, [locale]);
  const isRight = decodePath(rebase(plain, basesIn(routes, locale))) === decodePath(rest);
  return isRight ? undefined : localePath(locale, plain);
}

/** The right path, for one that has another language's base, as `/termine` for `/events`. */
export function insteadOfForeign(path: string): string | undefined {
  const [locale, rest] = [localeOfPath(path), withoutLocale(path)];
  if (inFolders(rest, [locale]) !== rest) return;
  const plain = inFolders(rest, localeIds);
  return plain === rest ? undefined : localePath(locale, plain);
}
