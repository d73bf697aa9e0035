import type { Draft } from '../edit/draft.ts';
import { addInOrder, append, valueOf } from '../edit/source.ts';
import { addMessage, messagesFile } from '../edit/wording.ts';
import { parseBase, routesDir } from './base.ts';
import { checkName, parseName } from './names.ts';
import { checkDeclaredOnce, fill } from './template.ts';

const studioFile = 'packages/schema/src/studio.ts';

function plural(word: string): string {
  if (/[^aeiou]y$/.test(word)) return `${word.slice(0, -1)}ies`;
  if (/(ss|x|ch|sh)$/.test(word)) return `${word}es`;
  return word.endsWith('s') ? word : `${word}s`;
}

/** `/about/case-studies` gives "Case studies". */
function listTitle(base: string): string {
  const words = base.slice(base.lastIndexOf('/') + 1).replaceAll('-', ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Adds a document type with its page and its list, and says what to do next. */
export function addType(draft: Draft, input: string, path?: string): string {
  const names = parseName(input);
  const { name, file } = names;
  checkName(draft, names, ['Reference', 'QueryResult', 'ListQueryResult']);
  const base = parseBase(draft, path ?? plural(file));

  const schema = `packages/schema/src/documents/${file}.ts`;
  const folder = `${routesDir}/[[locale=locale]]${base}`;
  const templates = {
    [schema]: 'document.ts',
    [`${folder}/[slug]/+page.server.ts`]: 'page.ts',
    [`${folder}/[slug]/+page.svelte`]: 'Page.svelte',
    [`${folder}/[...paging=paging]/+page.server.ts`]: 'list.ts',
    [`${folder}/[...paging=paging]/+page.svelte`]: 'List.svelte',
  };
  for (const [target, template] of Object.entries(templates)) {
    draft.create(target, fill(template, { ...names, base }));
  }

  draft.edit(studioFile, (text) => {
    const listed = append(text, valueOf(text, 'documents'), name);
    return addInOrder(listed, './documents/', `import { ${name} } from './documents/${file}.ts';`);
  });
  for (const each of [schema, studioFile]) checkDeclaredOnce(draft.read(each), name, each);
  const row = `${name}: { base: '${base}', translated: true, text: true }`;
  draft.edit('packages/schema/src/routes.ts', (text) => append(text, valueOf(text, 'routes'), row));
  draft.edit(messagesFile, (text) => addMessage(text, `${name}List`, listTitle(base)));

  return [
    `Each "${names.title}" is at ${base}/<slug>, and their list is at ${base}, in every language.`,
    `- To lead visitors there, add a link to ${base} under Settings, Navigation in the Studio.`,
    `- The list's heading is ${name}List in messages.ts. Translate it there.`,
    `- If a page is at or under ${base}, give it another slug: that URL is now this route's.`,
  ].join('\n');
}
