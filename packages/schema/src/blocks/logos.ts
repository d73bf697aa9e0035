import { DiamondIcon } from '@sanity/icons/Diamond';
import { defineBlock, heading, images } from '../fields/block.ts';

export const logos = defineBlock({
  name: 'logos',
  title: 'Logos',
  icon: DiamondIcon,
  group: 'Media',
  fields: [
    heading,
    { ...images, title: 'Logos', description: 'Give each logo its name as alternative text.' },
  ],
});
