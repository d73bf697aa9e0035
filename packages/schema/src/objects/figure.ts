import { defineField, defineType, type ConditionalProperty } from 'sanity';

// The header describes the logo by the site's name.
const isLogo: ConditionalProperty = ({ document, path }) =>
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
      description:
        'What the image shows, for people who cannot see it. Leave empty for decoration.',
      hidden: isLogo,
    }),
    defineField({
      name: 'caption',
      type: 'string',
      description: 'Shown under the image in posts, rich text and galleries.',
      hidden: isLogo,
    }),
  ],
});
