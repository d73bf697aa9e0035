// The site's own languages and wording, so that no test names either.
import { defaultLocale, localeIds, type Locale } from '@repo/schema';
import { messages } from '@repo/web/messages';

export { messages };

/** The wording of the default locale. */
export const t = messages[defaultLocale];

/** The default locale, and a second one if the site has one. More would only repeat the second. */
export const testedLocales: Locale[] = localeIds.slice(0, 2);

/** The second locale, or the default in a site that has no other. */
export const otherLocale: Locale = localeIds[1] ?? defaultLocale;

export const hasOneLocale = localeIds.length === 1;
