import { completeAddress } from '@repo/core';
import { defineField, type UrlRule } from 'sanity';
import { defaultLocale } from '../locales.ts';
import { folderOf, isFixedPath, localePath, routedTypes } from '../routes.ts';

export const referenceField = defineField({
  name: 'reference',
  title: 'On this site',
  type: 'reference',
  description: 'The link follows the document when its URL changes.',
  to: routedTypes.map((type) => ({ type })),
  options: { link: true },
});

const lists = routedTypes
  .filter(folderOf)
  .map((type) => ({ value: type, title: localePath(defaultLocale, folderOf(type)) }))
  .filter(({ title }) => isFixedPath(title));

export const listField = defineField({
  name: 'list',
  title: 'A list on this site',
  type: 'string',
  description: "The link leads to the list in the page's language.",
  options: { list: lists },
  hidden: ({ parent, value }) =>
    !value &&
    Boolean(lists.length === 0 || parent?.reference || parent?.href || parent?.file?.asset),
});

/** Also accepts a URL with no scheme, and shows the editor where it will lead. */
export const typedAddress = (rule: UrlRule) => [
  rule.uri({ allowRelative: true, scheme: ['http', 'https', 'mailto', 'tel'] }),
  rule
    .custom((typed) => {
      const address = completeAddress(typed);
      if (address && !/^(\w+:|[/#])/.test(address))
        return 'This is not a URL, so it will not be a link.';
      return !typed || address === typed.trim() || `This leads to ${address}`;
    })
    .warning(),
];

export const hrefField = defineField({
  name: 'href',
  title: 'URL',
  type: 'url',
  description: 'Such as example.com/shop, team@example.com or /about.',
  validation: typedAddress,
  hidden: ({ parent, value }) =>
    !value && Boolean(parent?.reference || parent?.list || parent?.file?.asset),
});

export const fileField = defineField({
  name: 'file',
  title: 'Download',
  type: 'file',
  description: 'The link shows the kind and size of the file.',
  options: { readerText: false },
  hidden: ({ parent, value }) =>
    !value && Boolean(parent?.reference || parent?.list || parent?.href),
});
