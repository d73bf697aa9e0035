import {
  defaultLocale,
  isLocale,
  localeIds,
  routedTypes,
  settingsId,
  type Locale,
} from '@repo/schema';
import { routedTitle } from '@repo/schema/groq';
import { plainText } from '@repo/seo';
import { error } from '@sveltejs/kit';
import { defineQuery } from 'groq';
import type { ContentLocals } from '../read/content.ts';

export const shareCardQuery = defineQuery(
  `*[_id == $id && _type in $types][0]{ language, "title": ${routedTitle}, "seoTitle": seo.title }`,
);

/** What the card with this id is about. A locale's settings stand for the site, and have no title. */
export async function shareSubject(
  { content }: ContentLocals,
  id: string,
): Promise<{ locale: Locale; title?: string }> {
  const siteLocale = localeIds.find((locale) => settingsId(locale) === id);
  if (siteLocale) return { locale: siteLocale };
  const document = await content(shareCardQuery, { id, types: routedTypes });
  const locale = document?.language ?? defaultLocale;
  if (!document || !isLocale(locale)) error(404, 'Not found');
  return { locale, title: plainText(document.seoTitle).trim() || plainText(document.title) };
}
