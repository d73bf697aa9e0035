import { defineField, defineType } from 'sanity';

export const seo = defineType({
  name: 'seo',
  title: 'Search and social',
  type: 'object',
  description: 'All optional. What you leave empty comes from the document and the settings.',
  options: { collapsible: true, collapsed: true, readerText: false },
  fields: [
    defineField({
      name: 'title',
      type: 'string',
      description: 'Replaces the title in search results, tabs and share cards.',
      validation: (rule) => rule.max(70).warning('Search engines cut off longer titles.'),
    }),
    defineField({
      name: 'description',
      type: 'text',
      rows: 3,
      description: 'The text under the title in search results and share cards.',
      validation: (rule) => rule.max(200).warning('Search engines cut off longer descriptions.'),
    }),
    defineField({
      name: 'image',
      title: 'Share image',
      type: 'figure',
      description:
        'Cropped to 1200 by 630. A document with no image gets one drawn from its title.',
    }),
    defineField({
      name: 'canonical',
      title: 'Canonical URL',
      type: 'url',
      description: 'Where the original is, if this was first published elsewhere.',
    }),
    defineField({
      name: 'noIndex',
      title: 'Hide from search engines',
      type: 'boolean',
      description: 'Also leaves it out of the sitemap, and of any feed or site search.',
    }),
  ],
});
