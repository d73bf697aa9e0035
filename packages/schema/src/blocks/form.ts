import { EnvelopeIcon } from '@sanity/icons/Envelope';
import { defineArrayMember, defineField } from 'sanity';
import { defineBlock, heading, text } from '../fields/block.ts';

const kinds = [
  { value: 'text', title: 'One line of text' },
  { value: 'email', title: 'Email address' },
  { value: 'textarea', title: 'Long text' },
  { value: 'select', title: 'Choice from a list' },
  { value: 'checkbox', title: 'Checkbox' },
];

const isChoice = (field: unknown) => Object(field).kind === 'select';

const formField = defineArrayMember({
  name: 'formField',
  title: 'Field',
  type: 'object',
  fields: [
    defineField({
      name: 'label',
      type: 'string',
      validation: (rule) => rule.required().regex(/\S/, 'some text'),
    }),
    defineField({
      name: 'kind',
      type: 'string',
      initialValue: 'text',
      options: { list: kinds },
    }),
    defineField({
      name: 'options',
      type: 'array',
      of: [{ type: 'string' }],
      options: { readerText: false },
      hidden: ({ parent }) => !isChoice(parent),
      validation: (rule) =>
        rule.custom(
          (options, { parent }) =>
            !isChoice(parent) || !!options?.join('').trim() || 'Add something to choose from.',
        ),
    }),
    defineField({ name: 'required', type: 'boolean', initialValue: false }),
  ],
  preview: {
    select: { title: 'label', kind: 'kind' },
    prepare: ({ title, kind }) => ({
      title,
      subtitle: kinds.find(({ value }) => value === kind)?.title,
    }),
  },
});

export const form = defineBlock({
  name: 'form',
  title: 'Form',
  icon: EnvelopeIcon,
  group: 'Highlights',
  fields: [
    heading,
    text,
    defineField({
      name: 'fields',
      type: 'array',
      of: [formField],
      validation: (rule) => rule.required().min(1),
    }),
    defineField({ name: 'button', type: 'string', description: 'Its label, if not "Send".' }),
    defineField({
      name: 'thanks',
      type: 'text',
      rows: 2,
      description: 'What visitors read once it is sent.',
      options: { readerText: false, fetch: true },
    }),
  ],
});
