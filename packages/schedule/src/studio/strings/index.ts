import { bundlesOf } from '@repo/editing/strings';
import type { LocaleResourceBundle } from 'sanity';
import en from './en.json' with { type: 'json' };

/** All but English are model-translated. */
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
