import { StackCompactIcon } from '@sanity/icons/StackCompact';
import { defineField, defineType } from 'sanity';
import { blocksField } from '../fields/blocks.ts';

export const section = defineType({
  name: 'section',
  title: 'Shared section',
  type: 'document',
  icon: StackCompactIcon,
  fields: [
    defineField({
      name: 'title',
      type: 'string',
      description: 'Its name in the Studio. Pages do not show it.',
      options: { readerText: false },
      validation: (rule) => rule.required(),
    }),
    blocksField('Shown on every page that has this section.', ['sharedSection']),
  ],
});
