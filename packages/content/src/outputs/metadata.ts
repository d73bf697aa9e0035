import { plainText, type Routable } from '@repo/core';
import type { Media, Meta } from '@repo/seo';
import {
  defaultLocale,
  isGuarded,
  isRoutedType,
  localeIds,
  localeOfPath,
  pathOf,
  routes,
  settingsId,
  type Locale,
} from '@repo/site';
import { hash } from 'node:crypto';
import { imageSourceIn, type ImageData } from '../browser/images.ts';
import { absolute } from '../origin.ts';
import { descriptionOf, mainImageOf, titleText } from '../text/documents.ts';
import { markdownPath } from './markdown-route.ts';

export interface Translation {
  locale: Locale;
  path: string;
}

export const shareSize = { width: 1200, height: 630 };

interface Card {
  id: string;
  /** For a document that every locale shares. */
  locale?: Locale;
  /** Whatever the card shows. Its URL changes with this, as networks keep an image for weeks. */
  shows?: unknown;
}

function cardUrl({ id, locale = defaultLocale, shows }: Card): string {
  const name = encodeURIComponent(locale === defaultLocale ? id : `${id}~${locale}`);
  const version = shows ? `?v=${hash('sha1', JSON.stringify(shows)).slice(0, 8)}` : '';
  return absolute(`/share/${name}.png`) + version;
}

/** The first of these images that exists, or else the card drawn for the document with this id. */
export function shareImage(
  card: string | Card,
  ...figures: (ImageData | null | undefined)[]
): Media {
  for (const figure of figures) {
    const source = figure && imageSourceIn(process.env, figure);
    const url = source?.url(shareSize.width, shareSize.height, 'fm=jpg');
    if (url) return { url, alt: figure?.alt ?? undefined, ...shareSize };
  }
  return { url: cardUrl(typeof card === 'string' ? { id: card } : card), ...shareSize };
}

export interface Indexable extends Routable {
  seo?: { noIndex?: boolean | null; canonical?: string | null } | null;
}

/** The canonical URL that an editor gave, if it is one and is not the document's own. */
function syndicatedFrom(document: Indexable): string | undefined {
  const url = URL.parse(document.seo?.canonical ?? '');
  const isOwn = url?.href === absolute(pathOf(document) ?? '');
  return url && /^https?:$/.test(url.protocol) && !isOwn ? url.href : undefined;
}

export function isIndexable(document: Indexable): boolean {
  return !document.seo?.noIndex && !syndicatedFrom(document);
}

/** The paths of those documents that have one. */
export function toTranslations(documents: (Routable | null)[]): Translation[] {
  // A document that every locale shares has a path in each.
  const paths = documents.flatMap((document) =>
    localeIds.flatMap((locale) => pathOf(document, locale) ?? []),
  );
  const byLocale = new Map(paths.map((path) => [localeOfPath(path), path]));
  return [...byLocale].map(([locale, path]) => ({ locale, path }));
}

/** A lone page needs no hreflang. A group lists every member, and a default. */
export function hreflangs(translations: Translation[]): { hreflang: string; path: string }[] {
  const fallback = translations.find(({ locale }) => locale === defaultLocale) ?? translations[0];
  if (!fallback || translations.length < 2) return [];
  return [...translations, { ...fallback, locale: 'x-default' }].map(({ locale, path }) => ({
    hreflang: locale,
    path,
  }));
}

/** For the `alternates` of a page's metadata. */
export function languageLinks(translations: Translation[]): { hreflang: string; href: string }[] {
  return hreflangs(translations).map(({ hreflang, path }) => ({ hreflang, href: path }));
}

/** A routed document as its generated fields give it. */
export interface Described extends Indexable {
  _id: string;
  seo?:
    | (Indexable['seo'] & { title?: unknown; description?: unknown; image?: ImageData | null })
    | null;
  translations?: (Indexable | null)[] | null;
}

/** What the caller knows better than the document's content does. */
export interface Derived {
  description?: string;
  image?: ImageData | null;
  /** Its type has a card of its own, which only the editor's `seo.image` replaces. */
  hasCard?: boolean;
}

/** A document's metadata, with its `seo` fields over what is derived from its content. */
export function describe(document: Described, locale: Locale, derived: Derived = {}) {
  const { seo } = document;
  const path = pathOf(document, locale) ?? '/';
  const group = [...(document.translations ?? []), document].filter((member) => member !== null);
  const indexable = isIndexable(document) && !isGuarded(path) ? group.filter(isIndexable) : [];
  const title = plainText(seo?.title).trim() || titleText(document);
  const isShared = isRoutedType(document._type) && !routes[document._type].translated;
  const card = {
    id: document._id,
    locale: isShared ? locale : undefined,
    shows: derived.hasCard ? document : title,
  };
  const photos = derived.hasCard && !isGuarded(path) ? [] : [derived.image, mainImageOf(document)];
  const meta = {
    title,
    description:
      plainText(seo?.description).trim() || derived.description || descriptionOf(document),
    // No card is drawn for a guarded page, so it has the site's.
    image: shareImage(isGuarded(path) ? settingsId(locale) : card, seo?.image, ...photos),
    canonical: syndicatedFrom(document) ?? path,
    robots: seo?.noIndex ? 'noindex' : undefined,
    alternates: [
      ...languageLinks(toTranslations(indexable).filter((each) => !isGuarded(each.path))),
      { type: 'text/markdown', href: markdownPath(path) },
    ],
  } satisfies Meta;
  return { meta, path, translations: toTranslations(group) };
}
