import { useTranslation, type LocaleResourceBundle } from 'sanity';
import type { StructureBuilder } from 'sanity/structure';
import * as documents from './documents.ts';
import * as publish from './publish.ts';
import * as siteCheck from './site-check.ts';
import * as structure from './structure.ts';

/** Our namespace in Sanity's i18n. */
export const namespace = 'starter';

/** Strings by language. */
export type Strings = Record<string, Record<string, string>>;

/** The preset's own. An optional part brings its strings itself. */
export const strings: Strings = {
  en: { ...documents.en, ...publish.en, ...siteCheck.en, ...structure.en },
  de: { ...documents.de, ...publish.de, ...siteCheck.de, ...structure.de },
};

/** For a plugin's `i18n.bundles`. A language that has none falls back to English. */
export function bundlesOf(given: Strings, localeIds = ['en-US', 'de-DE']): LocaleResourceBundle[] {
  return localeIds.flatMap((locale) =>
    Object.entries(given)
      .filter(([tag]) => `${locale}-`.toLowerCase().startsWith(`${tag}-`.toLowerCase()))
      .map(([, resources]) => ({ namespace, locale, resources })),
  );
}

/** Our strings, in the editor's language. */
export function useStrings(): ReturnType<typeof useTranslation>['t'] {
  return useTranslation(namespace).t;
}

/** One of them for the structure. Sanity's own `.i18n()` has no effect on a component's pane. */
export const translate = (S: StructureBuilder, key: string): string =>
  S.context.i18n.t(key, { ns: namespace });
