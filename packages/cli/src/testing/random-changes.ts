// Changes that an editor could publish, to every type of the schema and at any depth.
import { defaultLocale, patternFields, routedTypes, settingsId, translatedTypes } from '@repo/site';
import { typeOf } from '@repo/site/model';
import type { Mutation } from '@sanity/client';
import * as fc from 'fast-check';
import { pathTo } from './addresses.ts';
import { contentTypes, idOf, make, translationGroup, type Made } from './content.ts';
import { redirect, ref, slug, type Document, type Fields } from './documents.ts';
import { otherLocale, testedLocales } from './languages.ts';

/** Few, so that documents meet at one address, and searches keep finding what has changed. */
const names = ['one', 'two'];
export const slugs = [...names, 'one/two'];
export const prefixes = ['red', 'green', 'blue'];

type Change = [id: string, mutation: Mutation];

const pick = <T>(values: readonly T[]) => fc.constantFrom(...values);
const put = (document: Document): Change => [document._id, { createOrReplace: document }];
const set = (id: string, fields: Fields): Change => [id, { patch: { id, set: fields } }];
const nth = <T>(values: T[], index: number) => values[index % values.length];

/** A new version of a document, whose references lead to documents that may not exist. */
function versions(types: string[]): fc.Arbitrary<Made> {
  const locale = pick([defaultLocale, ...testedLocales]);
  const options = fc.record({ name: pick(names), locale, prefix: pick(prefixes) });
  return fc.tuple(pick(types), options, fc.nat()).map(([type, options, seed]) =>
    make(type, {
      ...options,
      seed: String(seed),
      isAnywhere: seed % 2 === 0,
      target(types, choice) {
        const chosen = nth(types, choice);
        return chosen && idOf(chosen, nth(names, choice >> 8) ?? '', options.locale);
      },
    }),
  );
}

const anyVersion = versions([...contentTypes, 'settings']);
const idsOf = (types: string[]) => versions(types).map(({ document }) => document._id);
const addresses = routedTypes.flatMap((type) => slugs.flatMap((name) => pathTo(type, name) ?? []));

const wholeDocument = anyVersion.map(({ document }) => put(document));

const oneField = fc.tuple(anyVersion, fc.nat()).map(([{ document }, index]) => {
  const { _id, _type, ...fields } = document;
  const [name = '', value] = nth(Object.entries(fields), index) ?? [];
  return set(_id, { [name]: value });
});

const oneWord = fc.tuple(anyVersion, fc.nat()).map(([{ document, words }, index]) => {
  const { path = ['title'], text = '' } = nth(words, index) ?? {};
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
  return set(document._id, { [steps.join('').slice(1)]: text });
});

const routing = fc.oneof(
  pick(slugs).map((name) => ({ slug: slug(name) })),
  pick(testedLocales).map((language) => ({ language })),
  fc.boolean().map((noIndex) => ({ seo: { noIndex } })),
);
/** The types whose slugs are in the URLs of others. */
const parents = routedTypes.flatMap((type) =>
  (typeOf(type)?.fields ?? [])
    .filter(({ name = '' }) => patternFields(type).includes(name))
    .flatMap(({ to, of }) => to ?? of?.[0]?.to ?? []),
);
const move = fc
  .tuple(idsOf([...routedTypes, ...parents]), routing)
  .map(([id, fields]) => set(id, fields));

const deletion = fc
  .oneof({ arbitrary: idsOf(contentTypes), weight: 3 }, pick(['group', 'first', 'second']))
  .map((id): Change => [id, { delete: { id } }]);

const translation = fc
  .tuple(pick(translatedTypes), pick(names), pick(names))
  .map(([type, first, second]) => {
    // In a site with one locale, the two keys are the same.
    const ids = Object.fromEntries([
      [defaultLocale, idOf(type, first)],
      [otherLocale, idOf(type, second, otherLocale)],
    ]);
    return put(translationGroup('group', ids));
  });

const redirection = fc
  .tuple(pick(['first', 'second']), pick(addresses), pick(addresses), fc.boolean())
  // Also as people type it, with the slash at the wrong end.
  .map(([_id, from, to, isOdd]) => put(redirect(isOdd ? `${from.slice(1)}/` : from, to, { _id })));

const newHomePage = fc
  .tuple(pick(testedLocales), idsOf(['page']))
  .map(([locale, id]) => set(settingsId(locale), { homePage: ref(id, true) }));

/** The id of a document, and what happens to it. */
export const changes: fc.Arbitrary<Change> = fc.oneof(
  { arbitrary: wholeDocument, weight: 3 },
  { arbitrary: oneField, weight: 2 },
  { arbitrary: oneWord, weight: 2 },
  { arbitrary: move, weight: 2 },
  deletion,
  translation,
  redirection,
  newHomePage,
);
