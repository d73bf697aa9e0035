import { defineField } from 'sanity';
import * as all from '../blocks/index.ts';

/** From `pnpm generate thumbnails`. Vite bundles the folder, and has "undefined" for a missing file. */
function thumbnailOf(block: string): string | undefined {
  const { href } = new URL(`../blocks/thumbnails/${block}.webp`, import.meta.url);
  return href.endsWith('/undefined') ? undefined : href;
}

/** A list of blocks, whose menu shows their pictures, or else their icons, in their groups. */
export function blocksField(description: string, without: string[] = []) {
  const blocks = Object.values(all).filter(({ name }) => !without.includes(name));
  const groups = [...Map.groupBy(blocks, ({ options }) => options?.group ?? 'Other')].map(
    ([name, members]) => ({ name, title: name, of: members.map(({ name }) => name) }),
  );
  return defineField({
    name: 'blocks',
    type: 'array',
    description,
    of: blocks.map(({ name }) => ({ type: name })),
    options: {
      insertMenu: {
        groups,
        views: [{ name: 'grid', previewImageUrl: thumbnailOf }, { name: 'list' }],
      },
    },
  });
}
