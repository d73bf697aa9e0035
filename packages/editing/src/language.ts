import { deDELocale } from '@sanity/locale-de-de';
import type { LocaleDefinition, LocaleResourceBundle, PluginOptions } from 'sanity';
import { bundlesOf, namespace } from './strings/index.ts';

export interface LanguageOptions {
  /** A language tag such as `de` or `ca`, or the plugin of an `@sanity/locale-*` package. */
  locale: string | PluginOptions;
  /** Strings by language, to add to ours or to take their place. `pt` also counts for `pt-PT`. */
  strings?: Record<string, Record<string, string>>;
}

type WeekInfo = LocaleDefinition['weekInfo'];

/** A tag's locale id. Every variant of German uses Sanity's `de-DE`. */
function idOf(tag: string): string {
  try {
    const { language, baseName } = new Intl.Locale(tag);
    return language === 'de' ? 'de-DE' : baseName;
  } catch {
    throw new Error(`The Studio's locale "${tag}" is not a language tag, such as "de" or "pt-BR".`);
  }
}

/** A locale for which Sanity has no strings, so that they fall back to English. */
function plainLocale(id: string): LocaleDefinition {
  // Not every browser knows a locale's week.
  const locale: Intl.Locale & { getWeekInfo?(): unknown } = new Intl.Locale(id);
  const weekInfo = (locale.getWeekInfo?.() ?? { firstDay: 1, weekend: [6, 7] }) as WeekInfo;
  return { id, title: new Intl.DisplayNames(id, { type: 'language' }).of(id) ?? id, weekInfo };
}

/** Sanity starts in the last of its locales. */
function pluginFor(id: string): PluginOptions {
  const locales = (known: LocaleDefinition[]) => [
    ...known.filter((locale) => locale.id !== id),
    known.find((locale) => locale.id === id) ?? plainLocale(id),
  ];
  return { name: `locale-${id}`, i18n: { locales } };
}

/** Sanity matches a locale exactly, so `fr-BE` needs the bundles of `fr` under its own id. */
function forLocale(id: string, bundles: LocaleResourceBundle[]): LocaleResourceBundle[] {
  return bundles
    .filter(({ locale }) => `${id}-`.toLowerCase().startsWith(`${locale}-`.toLowerCase()))
    .map((bundle) => ({ ...bundle, locale: id }));
}

/** Sets the Studio's language. List it after the plugins whose tools it is to name. */
export function studioLanguage({ locale, strings = {} }: LanguageOptions): PluginOptions {
  return {
    name: 'studio-language',
    plugins: [deDELocale(), typeof locale === 'string' ? pluginFor(idOf(locale)) : locale],
    i18n: {
      bundles(all) {
        const others = all.filter((bundle) => bundle.namespace !== namespace);
        const ours = [...all.filter((it) => it.namespace === namespace), ...bundlesOf(strings)];
        const tag = typeof locale === 'string' ? [idOf(locale)] : [];
        const ids = new Set([...tag, ...others.map((bundle) => bundle.locale)]);
        return [...others, ...[...ids].flatMap((id) => forLocale(id, ours))];
      },
    },
    // Sanity shows a tool's title as it is, and reads this list before any strings have loaded.
    tools: (tools, { i18n }) =>
      tools.map((tool) => ({
        ...tool,
        get title() {
          return i18n.t(`tool.${tool.title}`, { ns: namespace, defaultValue: tool.title });
        },
      })),
  };
}
