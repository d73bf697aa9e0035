import type { ComponentType } from 'react';
import { defineField, defineType, type FieldDefinition } from 'sanity';

// Fields that many blocks have. A field under any other name works as well.
export const heading = defineField({ name: 'heading', type: 'string' });
export const text = defineField({ name: 'text', type: 'text', rows: 3 });
export const body = defineField({ name: 'body', type: 'portableText' });
export const image = defineField({ name: 'image', type: 'figure' });
export const images = defineField({
  name: 'images',
  type: 'array',
  of: [{ type: 'figure' }],
  options: { layout: 'grid' },
});
export const link = defineField({ name: 'link', type: 'link' });
export const links = defineField({
  name: 'links',
  title: 'Buttons',
  type: 'array',
  description: 'The first one stands out.',
  of: [{ type: 'link' }],
  validation: (rule) => rule.max(2),
});

interface Block {
  name: string;
  title: string;
  icon?: ComponentType;
  fields: FieldDefinition[];
}

/** A block of the page builder. In a list it shows its first field, above its kind. */
export function defineBlock(block: Block) {
  const first = block.fields[0];
  return defineType({
    ...block,
    type: 'object',
    preview: {
      select: {
        title:
          first?.type === 'portableText'
            ? `${first.name}.0.children.0.text`
            : (first?.name ?? '_type'),
      },
      prepare: ({ title }) => ({
        title: typeof title === 'string' ? title : block.title,
        subtitle: block.title,
      }),
    },
  });
}
