import { StackCompactIcon } from '@sanity/icons/StackCompact';
import { defineField } from 'sanity';
import { defineBlock } from '../fields/block.ts';

export const sharedSection = defineBlock({
  name: 'sharedSection',
  title: 'Shared section',
  icon: StackCompactIcon,
  group: 'From elsewhere',
  fields: [
    defineField({
      name: 'section',
      type: 'reference',
      description: 'Blocks that are written once. A change shows on every page that has them.',
      to: [{ type: 'section' }],
      options: { embed: true },
      validation: (rule) => rule.required(),
    }),
  ],
});
