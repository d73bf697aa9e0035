import { defineField, defineType } from 'sanity';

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
    }),
    defineField({
      name: 'caption',
      type: 'string',
      description: 'Shown under the image in posts, rich text and galleries.',
    }),
  ],
});
