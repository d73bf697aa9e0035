import { ImagesIcon } from '@sanity/icons/Images';
import { defineBlock, heading, images } from '../fields/block.ts';

export const gallery = defineBlock({
  name: 'gallery',
  title: 'Gallery',
  icon: ImagesIcon,
  group: 'Media',
  fields: [heading, images],
});
