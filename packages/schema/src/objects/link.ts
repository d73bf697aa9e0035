import { LinkIcon } from '@sanity/icons/Link';
import { defineField, defineType } from 'sanity';
import { fileField, hrefField, referenceField } from '../fields/link-target.ts';

export const link = defineType({
  name: 'link',
  type: 'object',
  icon: LinkIcon,
  fields: [
    defineField({ name: 'label', type: 'string', validation: (rule) => rule.required() }),
    referenceField,
    hrefField,
    fileField,
  ],
  validation: (rule) =>
    rule.custom((value) =>
      !value || value.reference || value.href || value.file
        ? true
        : 'Choose a document, type an address or upload a file.',
    ),
  preview: { select: { title: 'label', subtitle: 'href' } },
});
