import { defaultLocale, isLocale, type Locale } from './locales.ts';

/**
 * The route table: where each type of document lives. A `translated` type has one document for
 * each language. The others have one document, shown in every locale.
 */
export const routes = {
  page: { base: '', translated: true },
  post: { base: '/blog', translated: true },
  category: { base: '/blog/category', translated: false },
  author: { base: '/blog/author', translated: false },
} as const;

export type RoutedType = keyof typeof routes;

export function isRoutedType(type: unknown): type is RoutedType {
  return typeof type === 'string' && Object.hasOwn(routes, type);
}

export const routedTypes: RoutedType[] = Object.keys(routes).filter(isRoutedType);
export const translatedTypes: RoutedType[] = routedTypes.filter((type) => routes[type].translated);

/** First segments that a route takes, so that no page can. A test holds this to the routes. */
export const reservedSlugs = ['api', 'blog', 'healthz', 'index', 'search', 'share', 'studio'];

/** Why a slug cannot be an address, in words for an editor, or undefined if it can. */
export function slugProblem(type: RoutedType, slug: string): string | undefined {
  if (type === 'page' && (reservedSlugs.includes(slug) || isLocale(slug))) {
    return `The site already uses /${slug}. Choose another slug.`;
  }
  if (/^\.+$|\.(md|xml|txt|json)$/.test(slug)) return 'A slug cannot look like a file name.';
  if (!slug.isWellFormed()) return 'The slug contains a broken character.';
}

/** What the route table reads: a whole document, or a projection with these fields. */
export interface Routable {
  _type?: unknown;
  slug?: unknown;
  language?: unknown;
  /** Whether the settings name this page as a home page. Its slug then redirects there. */
  isHome?: boolean | null;
}

function slugOf({ slug }: Routable): string | undefined {
  const text = slug && typeof slug === 'object' && 'current' in slug ? slug.current : slug;
  return typeof text === 'string' && text ? text : undefined;
}

/** A path, such as `/blog`, in a locale. */
export function localePath(locale: Locale, path = '/'): string {
  if (locale === defaultLocale) return path;
  return path === '/' ? `/${locale}` : `/${locale}${path}`;
}

/**
 * A document's percent-encoded path, or undefined if it has none.
 * `locale` applies to the types that are shown in every locale.
 */
export function pathOf(
  document: Routable | null | undefined,
  locale: Locale = defaultLocale,
): string | undefined {
  if (!document || !isRoutedType(document._type)) return;
  const { base, translated } = routes[document._type];
  const language = translated ? (document.language ?? defaultLocale) : locale;
  if (!isLocale(language)) return;
  if (document.isHome) return localePath(language);

  const slug = slugOf(document);
  if (!slug || slugProblem(document._type, slug)) return;
  return localePath(language, `${base}/${encodeURIComponent(slug)}`);
}

/** Page `page` of the list of posts at `path`. */
export function pagedPath(path: string, page: number): string {
  return page > 1 ? `${path}/page/${page}` : path;
}

/** The locale that a path is in. */
export function localeOfPath(path: string): Locale {
  const first = path.split('/')[1];
  return isLocale(first) ? first : defaultLocale;
}

/** Whether a path is a home page or a route's own, such as `/blog`, which needs no document. */
export function isFixedPath(path: string): boolean {
  const fixed = ['', ...reservedSlugs];
  return fixed.some((slug) => path === localePath(localeOfPath(path), `/${slug}`));
}

/** The inverse of `pathOf`: which document would live at a path. */
export function documentAt(
  path: string,
): { type: RoutedType; slug: string; locale: Locale } | undefined {
  const locale = localeOfPath(path);
  const cut = path.lastIndexOf('/');
  const slug = decodePath(path.slice(cut + 1));
  const type = routedTypes.find(
    (_type) =>
      pathOf({ _type, slug, language: locale }, locale) ===
      `${path.slice(0, cut)}/${encodeURIComponent(slug.toWellFormed())}`,
  );
  return type && { type, slug, locale };
}

/** Undoes percent-encoding, and leaves text that only looks like it as it is. */
export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
