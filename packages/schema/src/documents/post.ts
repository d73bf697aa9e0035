import { ComposeIcon } from '@sanity/icons/Compose';
import { defineField, defineType } from 'sanity';
import { languageAndSlug, languageField } from '../fields/language.ts';
import { slugField } from '../fields/slug.ts';

export const post = defineType({
  name: 'post',
  type: 'document',
  icon: ComposeIcon,
  fields: [
    defineField({ name: 'title', type: 'string', validation: (rule) => rule.required() }),
    slugField('post'),
    languageField,
    defineField({
      name: 'excerpt',
      type: 'text',
      rows: 3,
      description: 'One or two sentences, for lists, feeds and search results.',
      validation: (rule) => rule.max(200).warning('Search engines cut off longer excerpts.'),
    }),
    defineField({ name: 'mainImage', title: 'Main image', type: 'figure' }),
    defineField({ name: 'body', type: 'portableText' }),
    defineField({ name: 'author', type: 'reference', to: [{ type: 'author' }] }),
    defineField({
      name: 'categories',
      type: 'array',
      of: [{ type: 'reference', to: [{ type: 'category' }] }],
      validation: (rule) => rule.unique(),
    }),
    defineField({
      name: 'publishedAt',
      title: 'Date',
      type: 'datetime',
      description:
        'Left empty, it is set when the post is first published. A future date does not hide the post.',
    }),
    defineField({ name: 'seo', title: 'Search and social', type: 'seo' }),
  ],
  orderings: [{ name: 'newest', title: 'Date', by: [{ field: 'publishedAt', direction: 'desc' }] }],
  preview: {
    select: { title: 'title', media: 'mainImage', language: 'language', slug: 'slug.current' },
    prepare: ({ title, media, language, slug }) => ({
      title,
      media,
      subtitle: languageAndSlug(language, slug),
    }),
  },
});
