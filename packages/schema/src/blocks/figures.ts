import { BarChartIcon } from '@sanity/icons/BarChart';
import { defineField } from 'sanity';
import { defineBlock, heading } from '../fields/block.ts';

export const figures = defineBlock({
  name: 'figures',
  title: 'Figures',
  icon: BarChartIcon,
  group: 'Highlights',
  fields: [
    heading,
    defineField({
      name: 'items',
      title: 'Figures',
      type: 'array',
      of: [
        {
          name: 'figuresItem',
          title: 'Figure',
          type: 'object',
          fields: [
            defineField({ name: 'value', type: 'string', placeholder: '250+' }),
            defineField({ name: 'label', type: 'string', placeholder: 'projects finished' }),
          ],
          preview: { select: { title: 'value', subtitle: 'label' } },
        },
      ],
    }),
  ],
});
