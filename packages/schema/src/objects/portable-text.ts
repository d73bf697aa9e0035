import { DocumentIcon } from '@sanity/icons/Document';
import { LinkIcon } from '@sanity/icons/Link';
import { defineArrayMember, defineType } from 'sanity';
import { fileField, hrefField, listField, referenceField } from '../fields/link-target.ts';

export const portableText = defineType({
  name: 'portableText',
  type: 'array',
  of: [
    defineArrayMember({
      type: 'block',
      // No h1: that is the page's title.
      styles: [
        { title: 'Normal', value: 'normal' },
        { title: 'Heading', value: 'h2' },
        { title: 'Subheading', value: 'h3' },
        { title: 'Minor heading', value: 'h4' },
        { title: 'Quote', value: 'blockquote' },
      ],
      marks: {
        annotations: [
          { name: 'link', type: 'object', icon: LinkIcon, fields: [hrefField, fileField] },
          {
            name: 'internalLink',
            title: 'Link to a document',
            type: 'object',
            icon: DocumentIcon,
            fields: [referenceField, listField],
          },
        ],
      },
    }),
    defineArrayMember({ type: 'figure' }),
    defineArrayMember({ type: 'video' }),
    defineArrayMember({ type: 'code' }),
    defineArrayMember({ type: 'table' }),
  ],
});
