import { ThLargeIcon } from '@sanity/icons/ThLarge';
import { defineField } from 'sanity';
import { defineBlock, heading, link, text } from '../fields/block.ts';

export const featureCards = defineBlock({
  name: 'featureCards',
  title: 'Feature cards',
  icon: ThLargeIcon,
  group: 'Highlights',
  fields: [
    heading,
    text,
    defineField({
      name: 'items',
      title: 'Cards',
      type: 'array',
      of: [
        {
          name: 'featureCard',
          type: 'object',
          fields: [heading, text, link],
          preview: { select: { title: 'heading', subtitle: 'text' } },
        },
      ],
    }),
  ],
});
