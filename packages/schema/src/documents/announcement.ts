import { BellIcon } from '@sanity/icons/Bell';
import { defineField, defineType } from 'sanity';
import { defaultLocale, locales } from '../locales.ts';

export const announcement = defineType({
  name: 'announcement',
  type: 'document',
  icon: BellIcon,
  fields: [
    defineField({
      name: 'text',
      type: 'string',
      description:
        'Shown above the header while it is published. If several are, the latest is shown.',
      validation: (rule) => rule.required(),
    }),
    defineField({ name: 'link', type: 'link' }),
    defineField({
      name: 'language',
      type: 'string',
      options: { list: locales.map(({ id, title }) => ({ value: id, title })) },
      initialValue: defaultLocale,
    }),
  ],
  preview: { select: { title: 'text', subtitle: 'language' } },
});
