import { MenuIcon } from '@sanity/icons/Menu';
import { defineField, defineType } from 'sanity';

export const menu = defineType({
  name: 'menu',
  title: 'Dropdown',
  type: 'object',
  icon: MenuIcon,
  fields: [
    defineField({ name: 'label', type: 'string', validation: (rule) => rule.required() }),
    defineField({
      name: 'links',
      type: 'array',
      of: [{ type: 'link' }],
      validation: (rule) => rule.required().min(1),
    }),
  ],
  preview: { select: { title: 'label' } },
});
