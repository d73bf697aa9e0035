import { plainText, type Routable } from '@repo/core';
import {
  defaultLocale,
  groq,
  isGuarded,
  isLocale,
  localeIds,
  pathOf,
  routedTypes,
  settingsId,
  type Locale,
} from '@repo/site';
import { error } from '@sveltejs/kit';
import type { ContentLocals } from '../read/locals.ts';

const subjectQuery = `*[_id == $id && _type in $types][0]{
  ${groq.target}, "title": ${groq.routedTitle}, "seoTitle": seo.title
}`;

type Subject = (Routable & { title: unknown; seoTitle: unknown }) | null;

/** What the card with this id is about. A locale's settings stand for the site, and have no title. */
export async function shareSubject(
  { stored }: ContentLocals,
  id: string,
): Promise<{ locale: Locale; title?: string }> {
  const siteLocale = localeIds.find((locale) => settingsId(locale) === id);
  if (siteLocale) return { locale: siteLocale };
  const document = (await stored(subjectQuery, { id, types: routedTypes })) as Subject;
  const locale = document?.language ?? defaultLocale;
  if (!document || !isLocale(locale) || isGuarded(pathOf(document) ?? '')) error(404, 'Not found');
  return { locale, title: plainText(document.seoTitle).trim() || plainText(document.title) };
}
