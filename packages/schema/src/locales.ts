/** The site's languages. The first is the default, and has no prefix in URLs. */
export const locales = [
  { id: 'en', title: 'English' },
  { id: 'de', title: 'Deutsch' },
] as const;

/** Dates are shown in this zone, on the site and in the Studio. */
export const timeZone = 'UTC';

export type Locale = (typeof locales)[number]['id'];

export const localeIds: Locale[] = locales.map(({ id }) => id);
export const defaultLocale: Locale = locales[0].id;

/** GROQ for the documents in `$locale`. One with no language is in `$defaultLocale`. */
export const inLocale = `(language == $locale || (!defined(language) && $locale == $defaultLocale))`;

export function isLocale(value: unknown): value is Locale {
  return localeIds.some((id) => id === value);
}

/** Each locale has one settings document. Empty fields fall back to the default locale's. */
export function settingsId(locale: Locale): string {
  return locale === defaultLocale ? 'settings' : `settings-${locale}`;
}
