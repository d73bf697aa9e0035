import { defineField } from 'sanity';
import * as all from '../blocks/index.ts';

/** A list of blocks, whose menu shows them in their groups. */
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
    options: { insertMenu: { groups, showIcons: true } },
  });
}
