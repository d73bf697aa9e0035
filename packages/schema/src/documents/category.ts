import { TagIcon } from '@sanity/icons/Tag';
import { defineField, defineType } from 'sanity';
import { translationsField } from '../fields/language.ts';
import { slugField } from '../fields/slug.ts';

const title = defineField({ name: 'title', type: 'string', validation: (rule) => rule.required() });
const description = defineField({
  name: 'description',
  type: 'text',
  rows: 2,
  description: "Shown at the top of the category's page.",
});

export const category = defineType({
  name: 'category',
  type: 'document',
  icon: TagIcon,
  fields: [title, slugField('category'), description, translationsField([title, description])],
  preview: { select: { title: 'title', subtitle: 'description' } },
});
