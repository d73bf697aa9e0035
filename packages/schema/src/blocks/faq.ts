import { HelpCircleIcon } from '@sanity/icons/HelpCircle';
import { defineField } from 'sanity';
import { defineBlock, heading } from '../fields/block.ts';

export const faq = defineBlock({
  name: 'faq',
  title: 'FAQ',
  icon: HelpCircleIcon,
  group: 'Text',
  fields: [
    heading,
    defineField({
      name: 'items',
      title: 'Questions',
      type: 'array',
      of: [
        {
          name: 'faqItem',
          type: 'object',
          fields: [
            defineField({
              name: 'question',
              type: 'string',
              validation: (rule) => rule.required(),
            }),
            defineField({
              name: 'answer',
              type: 'text',
              rows: 4,
              validation: (rule) => rule.required(),
            }),
          ],
          preview: { select: { title: 'question', subtitle: 'answer' } },
        },
      ],
    }),
  ],
});
