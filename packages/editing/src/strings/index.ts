import { useTranslation, type LocaleResourceBundle } from 'sanity';
import type { StructureBuilder } from 'sanity/structure';
import * as documents from './documents.ts';
import * as inbox from './inbox.ts';
import * as schedules from './schedules.ts';
import * as siteCheck from './site-check.ts';
import * as structure from './structure.ts';

/** Our namespace in Sanity's i18n. */
export const namespace = 'starter';

const en = { ...documents.en, ...inbox.en, ...schedules.en, ...siteCheck.en, ...structure.en };
const de = { ...documents.de, ...inbox.de, ...schedules.de, ...siteCheck.de, ...structure.de };

/** Strings by language. */
export type Strings = Record<string, Record<string, string>>;

/** The bundles for these locales: ours, and over them a site's own. */
export function bundlesOf(localeIds: string[], own: Strings = {}): LocaleResourceBundle[] {
  const pick = (strings: Strings, overwrite: boolean) =>
    localeIds.flatMap((locale) =>
      Object.entries(strings)
        .filter(([tag]) => `${locale}-`.toLowerCase().startsWith(`${tag}-`.toLowerCase()))
        .map(([, resources]) => ({ namespace, locale, resources, overwrite })),
    );
  // Several plugins register our strings, in any order, so ours must not overwrite a site's.
  return [...pick({ en, de }, false), ...pick(own, true)];
}

/** For a plugin's `i18n.bundles`. A language that has none falls back to English. */
export const bundles: LocaleResourceBundle[] = bundlesOf(['en-US', 'de-DE']);

/** Our strings, in the editor's language. */
export function useStrings(): ReturnType<typeof useTranslation>['t'] {
  return useTranslation(namespace).t;
}

/** One of them for the structure. Sanity's own `.i18n()` has no effect on a component's pane. */
export const translate = (S: StructureBuilder, key: string): string =>
  S.context.i18n.t(key, { ns: namespace });
