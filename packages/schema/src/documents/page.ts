import { DocumentIcon } from '@sanity/icons/Document';
import { defineField, defineType } from 'sanity';
import { blocksField } from '../fields/blocks.ts';
import { languageAndSlug, languageField } from '../fields/language.ts';
import { slugField } from '../fields/slug.ts';

export const page = defineType({
  name: 'page',
  type: 'document',
  icon: DocumentIcon,
  fields: [
    defineField({ name: 'title', type: 'string', validation: (rule) => rule.required() }),
    slugField('page'),
    languageField,
    blocksField('The page, from top to bottom. A hero at the top takes the place of the title.'),
    defineField({ name: 'seo', title: 'Search and social', type: 'seo' }),
  ],
  preview: {
    select: { title: 'title', language: 'language', slug: 'slug.current' },
    prepare: ({ title, language, slug }) => ({ title, subtitle: languageAndSlug(language, slug) }),
  },
});
