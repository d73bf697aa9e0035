import { StarIcon } from '@sanity/icons/Star';
import { defineBlock, heading, image, links, text } from '../fields/block.ts';

export const hero = defineBlock({
  name: 'hero',
  title: 'Hero',
  icon: StarIcon,
  group: 'Highlights',
  fields: [heading, text, links, image],
});
