import { basesIn, rebase } from './bases.ts';
import { decodePath } from './encoding.ts';
import { createPatterns } from './patterns.ts';
import { slugOf } from './slug-of.ts';

/** Defined in the browser's build of a site that has no pattern, which then lacks their code. */
declare const WITHOUT_PATTERNS: true | undefined;

/** One row of the route table. */
export interface Route {
  /** The path that its documents are under, such as `/blog`. */
  base: string;
  /** The base in those languages where it differs, such as `{ de: '/termine' }`. */
  bases?: Partial<Record<string, string>>;
  /** The path under `base`, such as `:town/:slug` or `:publishedAt.year/:publishedAt.month/:slug`. */
  pattern?: string;
  /**
   * A GROQ filter, such as `status != "sold"`. A document that fails it is not on the site. That makes
   * it no secret: a public dataset gives every published field to anyone who asks Sanity.
   */
  where?: string;
  /** Whether it has one document for each language, or one that every locale shows. */
  translated: boolean;
  /** Whether its page shows its text, which search, descriptions and Markdown may then use. */
  text?: boolean;
  /** Whether a slug may be a path, such as `services/repairs`. Its route is then `[...slug]`. */
  nested?: boolean;
  /** The type whose documents its page lists. Where none refers to it, search engines are kept out. */
  lists?: string;
}

/** What the route table reads: a whole document, or a projection with these fields. */
export interface Routable {
  _type?: unknown;
  slug?: unknown;
  language?: unknown;
  /** Whether the settings name this page as a home page. Its slug then redirects there. */
  isHome?: boolean | null;
  /** The fields that a `pattern` names, as queries add them. Without this, the document's own are read. */
  _segments?: unknown;
}

/**
 * The functions that read a route table. The first locale is the default. No page can be at or
 * under a reserved slug, and no document at a path that one of `routePatterns` matches.
 */
export function createPaths<Type extends string, Locale extends string>(
  routes: Record<Type, Route>,
  locales: readonly [{ id: Locale }, ...{ id: Locale }[]],
  reservedSlugs: string[],
  routePatterns: string[] = [],
  timeZone = 'UTC',
) {
  const defaultLocale = locales[0].id;
  const isLocale = (value: unknown): value is Locale => locales.some(({ id }) => id === value);

  function isRoutedType(type: unknown): type is Type {
    return typeof type === 'string' && Object.hasOwn(routes, type);
  }

  const routedTypes = Object.keys(routes).filter(isRoutedType);
  const translatedTypes = routedTypes.filter((type) => routes[type].translated);

  const patterns =
    typeof WITHOUT_PATTERNS === 'undefined'
      ? createPatterns(routes, routePatterns, [...reservedSlugs, defaultLocale], timeZone)
      : undefined;

  /** The path of a type's folder, and so of its list. It is the `base`, unless a pattern has none. */
  const folderOf = (type: Type): string => patterns?.folderOf(type) ?? routes[type].base;

  const segmentsOf = (type: Type, slug: string) => (routes[type].nested ? slug.split('/') : [slug]);

  /** The routes under a type's base, apart from its own. They come before it. */
  const rivals = routedTypes.map((type) => {
    const base = folderOf(type);
    const isOwn = (pattern: string) => pattern === `${base}/[^/]+`;
    const others = routePatterns.filter((each) => each.startsWith(`${base}/`) && !isOwn(each));
    return new RegExp(`^(${others.join('|')})$`);
  });

  const bases: Partial<Record<Locale, ReturnType<typeof basesIn>>> = {};
  const basesOf = (locale: Locale) => (bases[locale] ??= basesIn(routes, locale));

  /** A path with no locale, as the route's folder spells it. */
  const toFolder = (path: string, locale: unknown) =>
    rebase(
      path,
      basesOf(isLocale(locale) ? locale : defaultLocale).map(([base, own]) => [own, base]),
    );

  /** Why a slug cannot be used in a URL, in words for an editor, or undefined if it can. */
  function slugProblem(type: Type, slug: string, locale?: unknown): string | undefined {
    const segments = segmentsOf(type, slug);
    const [first = ''] = segments;
    const base = folderOf(type);
    const path = [base, ...segments.map((each) => each.replaceAll('/', '%2F'))].join('/');
    const taken = (what: string) => `The site already uses ${what}. Choose another slug.`;
    if (!base && (reservedSlugs.includes(first) || isLocale(first))) return taken(`/${first}`);
    const isInBase = (other: Type) =>
      routes[other].base && `${path}/`.startsWith(`${routes[other].base}/`);
    const isInAny = !base && (routedTypes.some(isInBase) || toFolder(path, locale) !== path);
    if (isInAny || rivals[routedTypes.indexOf(type)]?.test(path)) return taken(path);
    if (segments.includes(''))
      return 'A slug cannot start or end with a slash, or have two in a row.';
    if (segments.some((each) => /^\.+$/.test(each)) || /\.(md|xml|txt|json)$/.test(slug)) {
      return 'A slug cannot look like a file name.';
    }
    if (!slug.isWellFormed()) return 'The slug contains a broken character.';
  }

  const prefixOf = (locale: Locale) => (locale === defaultLocale ? '' : `/${locale}`);

  /** A path, such as `/events`, in a locale: `/de/events`, or `/de/termine` if `bases` says so. */
  function localePath(locale: Locale, path = '/'): string {
    if (path === '/') return prefixOf(locale) || '/';
    return prefixOf(locale) + rebase(path, basesOf(locale));
  }

  /**
   * Undoes `bases` and `pattern`: the path under which SvelteKit finds a URL's route. With the `fetch`
   * of `reroute`, a page that is at the URL beats a pattern that has no base.
   */
  function routePathOf(path: string): string;
  function routePathOf(path: string, ask: typeof fetch): string | Promise<string>;
  function routePathOf(path: string, ask?: typeof fetch): string | Promise<string> {
    const locale = localeOfPath(path);
    const prefix = prefixOf(locale);
    const plain = toFolder(path.slice(prefix.length), locale);
    if (!patterns) return prefix + plain;
    const route = prefix + patterns.shorten(plain);
    const mayBePage = (type: Type) => !folderOf(type) && documentAt(path.replace(/\/$/, ''), type);
    const isContested = ask && route !== prefix + plain && routedTypes.some(mayBePage);
    return isContested ? patterns.choose(path, route, ask) : route;
  }

  /**
   * A document's percent-encoded path, or undefined if it has none.
   * `locale` applies to the types that are shown in every locale.
   */
  function pathOf(
    document: Routable | null | undefined,
    locale: Locale = defaultLocale,
  ): string | undefined {
    if (!document || !isRoutedType(document._type)) return;
    const { translated } = routes[document._type];
    const language = translated ? (document.language ?? defaultLocale) : locale;
    if (!isLocale(language)) return;
    if (document.isHome) return localePath(language);

    const slug = slugOf(document);
    if (!slug || slugProblem(document._type, slug, language)) return;
    const end = segmentsOf(document._type, slug).map(encodeURIComponent).join('/');
    const short = localePath(language, `${folderOf(document._type)}/${end}`);
    if (!patterns) return short;
    const fields = document._segments ?? document;
    const start = patterns.startOf(document._type, fields, translated ? language : defaultLocale);
    const long = start && localePath(language, `${start}/${end}`);
    // It does without its segments if it lacks one, or if they would make it another route's URL.
    return long && routePathOf(long) === routePathOf(short) ? long : short;
  }

  /** The locale that a path is in. */
  function localeOfPath(path: string): Locale {
    const first = path.split('/', 2)[1];
    return isLocale(first) ? first : defaultLocale;
  }

  /** Whether a path is a home page or a route's own, such as `/blog`, which needs no document. */
  function isFixedPath(path: string): boolean {
    const fixed = [...['', ...reservedSlugs].map((slug) => `/${slug}`), ...routePatterns];
    return fixed.some((each) => path === localePath(localeOfPath(path), each));
  }

  /** The inverse of `pathOf`: which document would live at a path, or which of the type `only`. */
  function documentAt(
    path: string,
    only?: Type,
  ): { type: Type; slug: string; locale: Locale } | undefined {
    const locale = localeOfPath(path);
    for (const type of only ? [only] : routedTypes) {
      const start = localePath(locale, `${folderOf(type)}/`).replace(/\/?$/, '/');
      const own = patterns?.folderOf(type)
        ? localePath(locale, routePathOf(path).slice(prefixOf(locale).length))
        : path;
      const rest = own.startsWith(start) ? own.slice(start.length) : '';
      if (!rest || (rest.includes('/') && !routes[type].nested)) continue;
      const slug = rest.split('/').map(decodePath).join('/');
      if (!slugProblem(type, slug, locale)) return { type, slug, locale };
    }
  }

  return {
    routedTypes,
    translatedTypes,
    isRoutedType,
    folderOf,
    slugProblem,
    localePath,
    routePathOf,
    pathOf,
    localeOfPath,
    isFixedPath,
    documentAt,
  };
}
