import { LinkIcon } from '@sanity/icons/Link';
import { defineField, defineType } from 'sanity';
import { hrefField, referenceField } from '../fields/link-target.ts';

export const link = defineType({
  name: 'link',
  type: 'object',
  icon: LinkIcon,
  fields: [
    defineField({ name: 'label', type: 'string', validation: (rule) => rule.required() }),
    referenceField,
    { ...hrefField, hidden: ({ parent }) => Boolean(parent?.reference) },
  ],
  validation: (rule) =>
    rule.custom((value) =>
      !value || value.reference || value.href ? true : 'Choose a document or type an address.',
    ),
  preview: { select: { title: 'label', subtitle: 'href' } },
});
