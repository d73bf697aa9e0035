import { BlockquoteIcon } from '@sanity/icons/Blockquote';
import { defineField } from 'sanity';
import { defineBlock, text } from '../fields/block.ts';

export const quote = defineBlock({
  name: 'quote',
  title: 'Quote',
  icon: BlockquoteIcon,
  group: 'Text',
  fields: [
    text,
    defineField({
      name: 'source',
      type: 'string',
      description: 'Who said it, or where it is from.',
    }),
  ],
});
