import { defineArrayMember, defineField, type FieldDefinition } from 'sanity';
import { defaultLocale, locales } from '../locales.ts';

/** The Translations menu sets this. Without it, a document is in the default locale. */
export const languageField = defineField({
  name: 'language',
  type: 'string',
  readOnly: true,
  hidden: true,
});

/** Translated fields, for a document that every locale shares. */
export function translationsField(fields: FieldDefinition[]) {
  const list = locales
    .map(({ id, title }) => ({ value: id, title }))
    .filter(({ value }) => value !== defaultLocale);
  const language = defineField({
    name: 'language',
    type: 'string',
    options: { list },
    validation: (rule) => rule.required(),
  });
  return defineField({
    name: 'translations',
    type: 'array',
    description: 'A language that is missing here shows the text above.',
    hidden: list.length === 0,
    of: [
      defineArrayMember({
        name: 'translation',
        type: 'object',
        fields: [language, ...fields],
        preview: { select: { title: 'language' } },
      }),
    ],
  });
}

/** A line for lists, such as `DE · my-slug`. */
export function languageAndSlug(language?: string, slug?: string): string {
  return `${(language ?? defaultLocale).toUpperCase()} · ${slug ?? 'no slug yet'}`;
}
