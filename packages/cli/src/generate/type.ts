import { routesFile } from '../customize/places.ts';
import type { Draft } from '../edit/draft.ts';
import { addInOrder, append, valueOf } from '../edit/source.ts';
import { addMessage, messagesFile } from '../edit/wording.ts';
import { parseBase, routesDir } from './base.ts';
import { capital, checkName, parseName, type Names } from './names.ts';
import { checkDeclaredOnce, fill } from './template.ts';

const studioFile = 'packages/schema/src/studio.ts';
const orderPlugin = '@sanity/orderable-document-list';

function plural(word: string): string {
  if (/[^aeiou]y$/.test(word)) return `${word.slice(0, -1)}ies`;
  if (/(ss|x|ch|sh)$/.test(word)) return `${word}es`;
  return word.endsWith('s') ? word : `${word}s`;
}

/** `/about/case-studies` gives "Case studies". */
function listTitle(base: string): string {
  return capital(base.slice(base.lastIndexOf('/') + 1).replaceAll('-', ' '));
}

export interface Kind {
  /** It has no route, as a person who is only shown on other pages. */
  hasNoPage?: boolean;
  /** Editors put its documents in order by hand. */
  isOrdered?: boolean;
  /** One document serves every language, with translations of its text. */
  isShared?: boolean;
}

type Write = (file: string, template: string, values?: Record<string, string>) => void;

function addRoutes(draft: Draft, { name, title }: Names, base: string, kind: Kind, write: Write) {
  const folder = `${routesDir}/[[locale=locale]]${base}`;
  const order = kind.isOrdered ? 'orderRank asc' : '_createdAt desc';
  write(`${folder}/[slug]/+page.server.ts`, 'page.ts');
  write(`${folder}/[slug]/+page.svelte`, 'Page.svelte', { base });
  write(`${folder}/[...paging=paging]/+page.server.ts`, 'list.ts', { base, order });
  write(`${folder}/[...paging=paging]/+page.svelte`, 'List.svelte');

  const row = `${name}: { base: '${base}', translated: ${!kind.isShared}, text: true }`;
  draft.edit(routesFile, (text) => append(text, valueOf(text, 'routes'), row));
  draft.edit(messagesFile, (text) => addMessage(text, `${name}List`, listTitle(base)));

  return [
    `Each "${title}" is at ${base}/<slug>, and their list is at ${base}, in every language.`,
    `- To lead visitors there, add a link to ${base} under Settings, Navigation in the Studio.`,
    `- The list's heading is ${name}List in messages.ts. Translate it there.`,
    `- For a town or a date in the URL, another path in a language, or to hide some, add \`pattern\`, \`bases\` or \`where\` to its row in routes.ts.`,
    `- If a page is at or under ${base}, give it another slug: that URL is now this route's.`,
  ];
}

function withoutRoutes({ name, title }: Names, { isOrdered, isShared }: Kind): string[] {
  const filter = `_type == "${name}"${isShared ? '' : ' && ${inLocale}'}`;
  const order = isOrdered ? 'orderRank' : 'title';
  return [
    `A "${title}" has no page of its own. To show some in a block:`,
    `- Give the block a reference to '${name}' with \`options: { embed: true }\`, for editors to pick them.`,
    `- Or export a query from its view, for all: *[${filter}] | order(${order}){ \${${name}Fields} }`,
  ];
}

/** Adds a document type, as a rule with its page and its list, and says what to do next. */
export function addType(draft: Draft, input: string, path?: string, kind: Kind = {}): string {
  const names = parseName(input);
  const { name, file } = names;
  checkName(draft, names, ['Reference', 'QueryResult', 'ListQueryResult']);
  if (kind.hasNoPage && path !== undefined) {
    throw new Error('A type with no page has no path. Leave out --path or --no-page.');
  }
  if (kind.isOrdered && !draft.read('packages/schema/package.json').includes(orderPlugin)) {
    throw new Error(
      `First run: pnpm --filter @repo/schema --filter @repo/studio add -D ${orderPlugin}@catalog:`,
    );
  }
  const base = kind.hasNoPage ? undefined : parseBase(draft, path ?? plural(file));

  const kinds = [base ? 'page' : 'noPage', kind.isShared ? 'shared' : 'translated'];
  if (kind.isOrdered) kinds.push('ordered');
  const write: Write = (target, template, values) =>
    draft.create(target, fill(template, { ...names, ...values }, kinds));

  const schema = `packages/schema/src/documents/${file}.ts`;
  write(schema, 'document.ts');
  draft.edit(studioFile, (text) => {
    const listed = append(text, valueOf(text, 'documents'), name);
    return addInOrder(listed, './documents/', `import { ${name} } from './documents/${file}.ts';`);
  });
  for (const each of [schema, studioFile]) checkDeclaredOnce(draft.read(each), name, each);

  const steps = base ? addRoutes(draft, names, base, kind, write) : withoutRoutes(names, kind);
  if (kind.isOrdered) steps.push("- Editors set the order by dragging, in the Studio's list.");
  return steps.join('\n');
}
