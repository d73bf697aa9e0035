import { UsersIcon } from '@sanity/icons/Users';
import { defineField } from 'sanity';
import { defineBlock, heading, image, link, text } from '../fields/block.ts';

export const people = defineBlock({
  name: 'people',
  title: 'People',
  icon: UsersIcon,
  group: 'Highlights',
  fields: [
    heading,
    text,
    defineField({
      name: 'items',
      title: 'People',
      type: 'array',
      of: [
        {
          name: 'peopleItem',
          title: 'Person',
          type: 'object',
          fields: [
            defineField({ name: 'name', type: 'string', validation: (rule) => rule.required() }),
            defineField({ name: 'role', type: 'string' }),
            image,
            text,
            link,
          ],
          preview: { select: { title: 'name', subtitle: 'role', media: 'image' } },
        },
      ],
    }),
  ],
});
