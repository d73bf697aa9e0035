import { CodeBlockIcon } from '@sanity/icons/CodeBlock';
import { defineField, defineType } from 'sanity';

export const code = defineType({
  name: 'code',
  type: 'object',
  icon: CodeBlockIcon,
  fields: [
    defineField({ name: 'code', type: 'text', rows: 10, validation: (rule) => rule.required() }),
    defineField({
      name: 'language',
      type: 'string',
      description: 'For syntax highlighting, such as ts, svelte, css, json, python or shell.',
      options: { readerText: false },
    }),
    defineField({ name: 'filename', title: 'File name', type: 'string' }),
  ],
  preview: { select: { title: 'code', subtitle: 'language' } },
});
