// The site's own languages and wording, so that no test names either.
import { defaultLocale, localeIds, type Locale } from '@repo/site';
import { fromApp } from './app.ts';

type Wording = Record<string, string>;

type Messages = Record<Locale, Wording>;

export const messages: Messages = (await fromApp<{ messages: Messages }>('lib/messages.ts'))
  .messages;

/** A locator whose name is undefined would find anything, so a missing string throws. */
function strict<Strings extends object>(strings: Strings): Strings {
  return new Proxy(strings, {
    get(target, key) {
      if (!(key in target)) throw new Error(`messages.ts has no UI string "${String(key)}".`);
      const value: unknown = Reflect.get(target, key);
      return value && typeof value === 'object' ? strict(value) : value;
    },
  });
}

/** The wording of the default locale. */
export const t: Wording = strict(messages[defaultLocale]);

/** The default locale, and a second one if the site has one. More would only repeat the second. */
export const testedLocales: Locale[] = localeIds.slice(0, 2);

/** The second locale, or the default in a site that has no other. */
export const otherLocale: Locale = localeIds[1] ?? defaultLocale;

export const hasOneLocale: boolean = localeIds.length === 1;
