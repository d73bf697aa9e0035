import type { Draft } from '../edit/draft.ts';
import { addInOrder } from '../edit/source.ts';
import { checkName, parseName } from './names.ts';
import { checkDeclaredOnce, fill } from './template.ts';

const schemas = 'packages/schema/src/blocks';
const views = 'apps/web/src/lib/blocks';

/** Adds a block's two files and their two lines, and says what to do next. */
export function addBlock(draft: Draft, input: string): string {
  const names = parseName(input);
  const { name, Name, file, title } = names;
  checkName(draft, names);

  const schema = `${schemas}/${file}.ts`;
  draft.create(schema, fill('block.ts', names));
  checkDeclaredOnce(draft.read(schema), name, schema);
  draft.create(`${views}/${Name}.svelte`, fill('Block.svelte', names));
  draft.edit(`${schemas}/index.ts`, (text) =>
    addInOrder(text, './', `export { ${name} } from './${file}.ts';`),
  );
  draft.edit(`${views}/index.ts`, (text) =>
    addInOrder(text, './', `export const ${name} = () => import('./${Name}.svelte');`),
  );
  return `Editors can now add "${title}" to a page. Give it its fields in ${file}.ts, and draw them in ${Name}.svelte.\nThen \`pnpm generate thumbnails\` gives it a picture in the block menu.`;
}
