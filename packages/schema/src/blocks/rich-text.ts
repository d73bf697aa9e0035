import { BlockContentIcon } from '@sanity/icons/BlockContent';
import { body, defineBlock } from '../fields/block.ts';

export const richText = defineBlock({
  name: 'richText',
  title: 'Rich text',
  icon: BlockContentIcon,
  group: 'Text',
  fields: [body],
});
