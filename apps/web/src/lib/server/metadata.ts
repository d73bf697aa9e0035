import { PUBLIC_SITE_URL } from '$app/env/public';
import {
  defaultLocale,
  localeOfPath,
  localePath,
  pathOf,
  type Locale,
  type Routable,
} from '@repo/schema';
import { breadcrumbList, plainText, type Media, type Meta } from '@repo/seo';
import { imageSource } from '../images.ts';
import { messages } from '../messages.ts';
import type { Figure, Page, Post, Translation } from '../types.ts';

export const absolute = (path: string): string => PUBLIC_SITE_URL + path;

export const shareSize = { width: 1200, height: 630 };

/** The first of these images that exists, or else the card drawn for the document with this id. */
export function shareImage(id: string, ...figures: (Figure | undefined)[]): Media {
  const figure = figures.find(imageSource);
  const url = imageSource(figure)?.url(shareSize.width, shareSize.height, 'fm=jpg');
  const drawn = absolute(`/share/${encodeURIComponent(id)}.png`);
  return { url: url ?? drawn, alt: figure?.alt ?? undefined, ...shareSize };
}

interface Indexable extends Routable {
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
  const paths = documents.map((document) => pathOf(document)).filter((path) => path !== undefined);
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

/** A page's links to its translations and to the feed. */
export function alternates(locale: Locale, translations: Translation[] = []) {
  return [
    ...hreflangs(translations).map(({ hreflang, path }) => ({ hreflang, href: path })),
    { type: 'application/rss+xml', title: 'RSS', href: localePath(locale, '/rss.xml') },
  ];
}

export function breadcrumbs(
  locale: Locale,
  here: { name: string; path: string; inBlog?: boolean },
) {
  const t = messages[locale];
  const blog = here.inBlog ? [{ name: t.blog, path: localePath(locale, '/blog') }] : [];
  const trail = [{ name: t.home, path: localePath(locale) }, ...blog, here];
  return breadcrumbList(trail.map(({ name, path }) => ({ name, url: absolute(path) })));
}

/** Where the Markdown version of a page or post is. */
export function markdownPath(path: string): string {
  const locale = localeOfPath(path);
  return path === localePath(locale) ? localePath(locale, '/index.md') : `${path}.md`;
}

/** The first text that is not blank, cut to what search engines show. */
export function summary(...texts: (string | null | undefined)[]): string | undefined {
  const text = texts.map((text) => plainText(text).replace(/\s+/g, ' ').trim()).find(Boolean);
  if (!text || text.length <= 200) return text;
  return `${[...text]
    .slice(0, 160)
    .join('')
    .replace(/[.,;:]? \S*$/, '')}…`;
}

interface Derived {
  path: string;
  description?: string;
  image?: Figure;
}

/** A document's own metadata, with its `seo` fields over what is derived from its content. */
export function documentMeta(document: Page | Post, { path, description, image }: Derived) {
  const locale = localeOfPath(path);
  const group = [...(document.translations ?? []), document].filter((member) => member !== null);
  const indexable = isIndexable(document) ? group.filter(isIndexable) : [];
  const meta = {
    title:
      plainText(document.seo?.title).trim() ||
      plainText(document.title) ||
      messages[locale].untitled,
    description: plainText(document.seo?.description).trim() || description,
    image: shareImage(document._id, document.seo?.image, image),
    canonical: syndicatedFrom(document) ?? path,
    robots: document.seo?.noIndex ? 'noindex' : undefined,
    alternates: [
      ...alternates(locale, toTranslations(indexable)),
      { type: 'text/markdown', href: markdownPath(path) },
    ],
  } satisfies Meta;
  return { meta, translations: toTranslations(group) };
}
