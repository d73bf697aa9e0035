import { useTranslation, type LocaleResourceBundle } from 'sanity';
import * as documents from './documents.ts';
import * as inbox from './inbox.ts';
import * as schedules from './schedules.ts';
import * as siteCheck from './site-check.ts';
import * as structure from './structure.ts';

/** Our namespace in Sanity's i18n. */
export const namespace = 'starter';

const en = { ...documents.en, ...inbox.en, ...schedules.en, ...siteCheck.en, ...structure.en };
const de = { ...documents.de, ...inbox.de, ...schedules.de, ...siteCheck.de, ...structure.de };

/** For a plugin's `i18n.bundles`. A language that has none falls back to English. */
export const bundles: LocaleResourceBundle[] = [
  { namespace, locale: 'en-US', resources: en },
  { namespace, locale: 'de-DE', resources: de },
];

/** Our strings, in the editor's language. */
export function useStrings(): ReturnType<typeof useTranslation>['t'] {
  return useTranslation(namespace).t;
}
