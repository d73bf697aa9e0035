import { defineField, getValueAtPath, type ConditionalPropertyCallback } from 'sanity';

/** The backgrounds that editors choose from. apps/web/src/lib/styles/tones.css colours them. */
const tones = [
  { value: 'soft', title: 'Soft' },
  { value: 'accent', title: 'Brand colour' },
  { value: 'dark', title: 'Dark' },
];

/** A video can also be inside rich text, where block options do not apply. */
const isInRichText: ConditionalPropertyCallback = ({ document, path }) =>
  [getValueAtPath(document, path.slice(0, -2))]
    .flat()
    .some((item) => Object(item)._type === 'block');

/** `defineBlock` gives every block this field, and Blocks.svelte applies it. */
export const blockOptions = defineField({
  name: 'blockOptions',
  title: 'Background, anchor and visibility',
  type: 'object',
  options: { collapsible: true, collapsed: true, readerText: false },
  hidden: (context) => !context.value && isInRichText(context),
  fields: [
    defineField({ name: 'tone', title: 'Background', type: 'string', options: { list: tones } }),
    defineField({
      name: 'anchor',
      type: 'string',
      description: 'With "prices", a link to this page that ends in #prices leads to this block.',
      validation: (rule) =>
        rule
          .regex(/^(?!content$)[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*$/u)
          .error(
            'Use letters, digits and hyphens, with no # or space. The word "content" is taken.',
          ),
    }),
    defineField({
      name: 'hidden',
      title: 'Hide this block',
      type: 'boolean',
      description: 'It stays here and in preview, and is left out of the published page.',
    }),
  ],
});
