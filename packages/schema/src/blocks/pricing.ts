import { TagIcon } from '@sanity/icons/Tag';
import { defineField } from 'sanity';
import { defineBlock, heading, link, text } from '../fields/block.ts';

export const pricing = defineBlock({
  name: 'pricing',
  title: 'Pricing',
  icon: TagIcon,
  group: 'Highlights',
  fields: [
    heading,
    text,
    defineField({
      name: 'items',
      title: 'Plans',
      type: 'array',
      of: [
        {
          name: 'pricingItem',
          title: 'Plan',
          type: 'object',
          fields: [
            defineField({ name: 'name', type: 'string', validation: (rule) => rule.required() }),
            defineField({ name: 'price', type: 'string', placeholder: '€49' }),
            defineField({ name: 'period', type: 'string', placeholder: 'a month' }),
            defineField({ name: 'features', type: 'array', of: [{ type: 'string' }] }),
            { ...link, title: 'Button' },
            defineField({ name: 'featured', title: 'Stands out', type: 'boolean' }),
          ],
          preview: { select: { title: 'name', subtitle: 'price' } },
        },
      ],
    }),
  ],
});
