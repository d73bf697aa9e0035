import { ImageIcon } from '@sanity/icons/Image';
import { defineField } from 'sanity';
import { body, defineBlock, heading, image } from '../fields/block.ts';

export const textWithImage = defineBlock({
  name: 'textWithImage',
  title: 'Text with image',
  icon: ImageIcon,
  group: 'Text',
  fields: [
    heading,
    body,
    image,
    defineField({
      name: 'align',
      title: 'Side of the image',
      type: 'string',
      options: { list: ['left', 'right'], layout: 'radio', direction: 'horizontal' },
      initialValue: 'right',
    }),
  ],
});
