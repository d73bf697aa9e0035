import { UsersIcon } from '@sanity/icons/Users';
import { defineField, defineType } from 'sanity';
import { translationsField } from '../fields/language.ts';
import { slugField } from '../fields/slug.ts';

const bio = defineField({
  name: 'bio',
  type: 'text',
  rows: 3,
  description: "Shown at the top of the author's page.",
});

export const author = defineType({
  name: 'author',
  type: 'document',
  icon: UsersIcon,
  fields: [
    defineField({ name: 'name', type: 'string', validation: (rule) => rule.required() }),
    slugField('author', 'name'),
    defineField({
      name: 'kind',
      type: 'string',
      description: 'For search engines. Without it, the author counts as an organisation.',
      options: {
        list: [
          { title: 'Person', value: 'person' },
          { title: 'Organisation', value: 'organization' },
        ],
        layout: 'radio',
        direction: 'horizontal',
      },
      initialValue: 'person',
    }),
    defineField({ name: 'image', type: 'figure' }),
    bio,
    translationsField([bio]),
  ],
  preview: { select: { title: 'name', subtitle: 'bio', media: 'image' } },
});
