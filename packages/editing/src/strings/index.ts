import { useTranslation, type LocaleResourceBundle } from 'sanity';
import type { StructureBuilder } from 'sanity/structure';
import en from './en.json' with { type: 'json' };

/** Our namespace in Sanity's i18n. */
export const namespace = 'starter';

/** For a plugin's `i18n.bundles`, by language. `studioLanguage` gives them to that language's locales. */
export function bundlesOf(
  strings: Record<string, LocaleResourceBundle['resources']>,
): LocaleResourceBundle[] {
  return Object.entries(strings).map(([locale, resources]) => ({ namespace, locale, resources }));
}

/** The preset's own. All but English are model-translated. An optional part brings its strings itself. */
export const bundles: LocaleResourceBundle[] = bundlesOf({
  en,
  de: () => import('./de.json'),
  es: () => import('./es.json'),
  fr: () => import('./fr.json'),
  it: () => import('./it.json'),
  nl: () => import('./nl.json'),
  pt: () => import('./pt-PT.json'),
  'pt-BR': () => import('./pt-BR.json'),
});

/** Our strings, in the editor's language. */
export function useStrings(): ReturnType<typeof useTranslation>['t'] {
  return useTranslation(namespace).t;
}

/** One of them for the structure. Sanity's own `.i18n()` has no effect on a component's pane. */
export const translate = (S: StructureBuilder, key: string): string =>
  S.context.i18n.t(key, { ns: namespace });
