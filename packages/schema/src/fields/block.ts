import { CubeIcon } from '@sanity/icons/Cube';
import { EyeClosedIcon } from '@sanity/icons/EyeClosed';
import type { ComponentType } from 'react';
import { defineField, defineType, type FieldDefinition } from 'sanity';
import { blockOptions } from './block-options.ts';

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

/** Where a field of each type has something to show in a list. */
const titlePaths: Record<string, string> = {
  portableText: '.0.children.0.text',
  reference: '.title',
};

interface Block {
  name: string;
  title: string;
  icon?: ComponentType;
  /** Its tab in the Studio's block menu. */
  group?: string;
  fields: FieldDefinition[];
}

/** A block of the page builder. In a list it shows its first field, above its kind. */
export function defineBlock({ group = 'Other', ...block }: Block) {
  const first = block.fields[0];
  return defineType({
    icon: CubeIcon,
    ...block,
    type: 'object',
    fields: [...block.fields, blockOptions],
    options: { group },
    preview: {
      select: {
        title: first ? first.name + (titlePaths[first.type] ?? '') : '_type',
        isHidden: 'blockOptions.hidden',
      },
      prepare: ({ title, isHidden }) => ({
        title: typeof title === 'string' ? title : block.title,
        subtitle: isHidden ? `${block.title} (hidden)` : block.title,
        ...(isHidden && { media: EyeClosedIcon }),
      }),
    },
  });
}
