import { defineField } from 'sanity';
import { routedTypes } from '../routes.ts';

export const referenceField = defineField({
  name: 'reference',
  title: 'On this site',
  type: 'reference',
  description: 'The link follows the document when its address changes.',
  to: routedTypes.map((type) => ({ type })),
  options: { link: true },
});

export const hrefField = defineField({
  name: 'href',
  title: 'Address',
  type: 'url',
  description: 'Such as https://example.com, mailto:team@example.com or /blog.',
  validation: (rule) =>
    rule.uri({ allowRelative: true, scheme: ['http', 'https', 'mailto', 'tel'] }),
});
