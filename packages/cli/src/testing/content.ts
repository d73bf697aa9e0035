// The content of the tests' sites, made from the schema and the route table.
import {
  defaultLocale,
  isRoutedType,
  localeIds,
  patternFields,
  routedTypes,
  routes,
  settingsId,
  translatedTypes,
  type Locale,
  type RoutedType,
} from '@repo/site';
import { fieldOf, translationsOf, typeNames, typeOf } from '@repo/site/model';
import { keyed, page, ref, slug, type Document } from './documents.ts';
import { otherLocale, testedLocales } from './languages.ts';
import { fieldsForRule } from './rules.ts';
import { fieldValues, type Filling } from './schema-values.ts';

export const siteName = 'Test Site';
export const siteDescription = 'A site that a test made.';

const homeId = (locale: Locale) => `home-${locale}`;

/** What every test's site starts with: settings, and an empty home page in each language. */
export const bareContent: Document[] = localeIds.flatMap((language) => [
  page(homeId(language), { title: 'The home page', slug: slug('home'), language }),
  {
    _id: settingsId(language),
    _type: 'settings',
    siteName,
    description: siteDescription,
    homePage: ref(homeId(language), true),
  },
]);

/** The types of document that editors fill with content, routed or not. */
export const contentTypes: string[] = typeNames.filter(
  (name) =>
    typeOf(name)?.kind === 'document' && !/^(settings|redirect|formSubmission)$|\./.test(name),
);

const isTranslated = (type: string) => isRoutedType(type) && routes[type].translated;

/** The id of a type's document with this name, in a locale if the type has one for each. */
export function idOf(type: string, name: string, locale: Locale = defaultLocale): string {
  return [type, name.replaceAll('/', '-'), ...(isTranslated(type) ? [locale] : [])].join('-');
}

export interface Options extends Partial<Pick<Filling, 'seed' | 'prefix' | 'target' | 'override'>> {
  /** Its slug, and a part of its id. */
  name?: string;
  locale?: Locale;
  /** Whether the fields in its URL vary like the others. If not, `pathTo` knows where it is. */
  isAnywhere?: boolean;
}

export interface Made extends Pick<Filling, 'words' | 'embeds'> {
  document: Document;
  locale: Locale;
}

/** A document with every field filled in, at any depth. Its references lead to those named `one`. */
export function make(_type: string, options: Options = {}): Made {
  const { name = 'one', locale = defaultLocale, seed = '', prefix = 'word' } = options;
  const type = typeOf(_type);
  if (!type) throw new Error(`The schema has no type ${_type}. Run \`pnpm typegen\`.`);
  const _id = _type === 'settings' ? settingsId(locale) : idOf(_type, name, locale);
  const target: Filling['target'] = (types, choice) => {
    const known = types.filter((each) => contentTypes.includes(each));
    const chosen = known[choice % known.length];
    return chosen && idOf(chosen, 'one', locale);
  };
  const filling: Filling = {
    seed: `${_id} ${seed}`,
    prefix,
    target: options.target ?? target,
    override: options.override,
    words: [],
    embeds: [],
  };

  // The site itself gives these fields their meaning.
  const { list = '' } = translationsOf(type) ?? {};
  const skipped = ['slug', 'language', ...(otherLocale === defaultLocale ? [list] : [])];
  const inUrl = options.isAnywhere ? [] : patternFields(_type);
  const { fixed = [], varied = [] } = Object.groupBy(
    type.fields?.filter((field) => !skipped.includes(field.name ?? '')) ?? [],
    (field) => (inUrl.includes(field.name ?? '') ? 'fixed' : 'varied'),
  );
  const forAll = { seed: _type, prefix: 'place', target, words: [], embeds: filling.embeds };
  const document: Document = {
    ...fieldValues({ ...type, fields: fixed }, forAll),
    ...fieldValues({ ...type, fields: varied }, filling),
    _id,
    _type,
  };
  if (fieldOf(type, 'slug')) document.slug = slug(name);
  if (isTranslated(_type)) document.language = locale;
  if (_type === 'settings' && !options.target) document.homePage = ref(homeId(locale), true);

  const translations = document[list];
  if (Array.isArray(translations)) document[list] = [{ ...translations[0], language: otherLocale }];
  const toBeShown = fieldsForRule(document, 'shown') ?? {};
  const words = filling.words.filter(
    ({ path: [name = '', index] }) => (name !== list || index === 0) && !(name in toBeShown),
  );
  return { document: { ...document, ...toBeShown }, locale, words, embeds: filling.embeds };
}

/** The routed types, without those whose `where` no made document is known to pass. where.spec.ts names them. */
export const shownTypes: RoutedType[] = routedTypes.filter((type) =>
  fieldsForRule(make(type).document, 'shown'),
);

/** One document of every type, and the settings, in each tested locale that the type is split by. */
export function makeAll(options: Options = {}): Made[] {
  return [...contentTypes, 'settings'].flatMap((type) =>
    (isTranslated(type) || type === 'settings' ? testedLocales : [defaultLocale]).map((locale) =>
      make(type, { ...options, locale }),
    ),
  );
}

/** What the Translations menu would write for these ids, given by locale. */
export function translationGroup(_id: string, ids: Record<string, string>): Document {
  const translations = Object.entries(ids).map(([language, id]) =>
    keyed({ _type: 'internationalizedArrayReferenceValue', language, value: ref(id, true) }),
  );
  return { _id, _type: 'translation.metadata', translations };
}

/** Every type and every block, with a page below another, and with translations linked. */
export function fullContent(options: Options = {}): Document[] {
  const groups = translatedTypes.map((type) => {
    const ids = testedLocales.map((locale) => [locale, idOf(type, 'one', locale)]);
    return translationGroup(`${type}-translations`, Object.fromEntries(ids));
  });
  const nested = page(idOf('page', 'one/two'), { slug: slug('one/two') });
  return [...makeAll(options).map(({ document }) => document), nested, ...groups];
}
