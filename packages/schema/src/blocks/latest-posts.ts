import { ComposeIcon } from '@sanity/icons/Compose';
import { defineBlock, heading } from '../fields/block.ts';

export const latestPosts = defineBlock({
  name: 'latestPosts',
  title: 'Latest posts',
  icon: ComposeIcon,
  group: 'From elsewhere',
  fields: [heading],
});
