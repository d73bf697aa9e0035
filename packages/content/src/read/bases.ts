// A type with `bases` has one path in each language. The others lead there.
import { basesIn, rebase } from '@repo/core';
import { localeIds, localeOfPath, localePath, routePathOf, routes } from '@repo/site';

const withoutLocale = (path: string): string =>
  path.slice(localePath(localeOfPath(path)).replace(/\/$/, '').length) || '/';

/** The right path, for one that a route takes under the name of its folder, as `/de/events` for `/de/termine`. */
export function insteadOfFolder(path: string): string | undefined {
  if (routePathOf(path) !== path) return;
  const [locale, rest] = [localeOfPath(path), withoutLocale(path)];
  return rebase(rest, basesIn(routes, locale)) === rest ? undefined : localePath(locale, rest);
}

/** The right path, for one that has another language's base, as `/termine` for `/events`. */
export function insteadOfForeign(path: string): string | undefined {
  if (routePathOf(path) !== path) return;
  const [locale, rest] = [localeOfPath(path), withoutLocale(path)];
  const pairs = localeIds.flatMap((id) => basesIn(routes, id));
  const plain = rebase(
    rest,
    pairs.map(([base, own]) => [own, base]),
  );
  return plain === rest ? undefined : localePath(locale, plain);
}
