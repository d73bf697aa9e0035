import { LinkIcon } from '@sanity/icons/Link';
import { defineField, defineType } from 'sanity';
import { fileField, hrefField, listField, referenceField } from '../fields/link-target.ts';

export const link = defineType({
  name: 'link',
  type: 'object',
  icon: LinkIcon,
  fields: [
    defineField({ name: 'label', type: 'string', validation: (rule) => rule.required() }),
    referenceField,
    listField,
    hrefField,
    fileField,
  ],
  validation: (rule) =>
    rule.custom((value) =>
      !value || value.reference || value.list || value.href || value.file
        ? true
        : 'Choose a document or a list, type a URL or upload a file.',
    ),
  preview: { select: { title: 'label', subtitle: 'href' } },
});
