import { defineField, defineType, type ConditionalPropertyCallback } from 'sanity';

// The header describes the logo by the site's name.
const isLogo: ConditionalPropertyCallback = ({ document, path }) =>
  document?._type === 'settings' && String(path[0]).startsWith('logo');

export const figure = defineType({
  name: 'figure',
  title: 'Image',
  type: 'image',
  options: { hotspot: true },
  fields: [
    defineField({
      name: 'alt',
      title: 'Alternative text',
      type: 'string',
      description: 'What the image shows, for people who cannot see it.',
      hidden: isLogo,
    }),
    defineField({
      name: 'decorative',
      title: 'Only decoration, which needs no text',
      type: 'boolean',
      options: { layout: 'checkbox' },
      hidden: (context) => isLogo(context) || Boolean(context.parent?.alt),
    }),
    defineField({
      name: 'caption',
      type: 'string',
      description: 'Shown under the image in posts, rich text and galleries.',
      hidden: isLogo,
    }),
  ],
});
