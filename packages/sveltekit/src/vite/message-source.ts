// Cuts the site's messages.ts, as text, into the parts that browsers get.
import { parseSync, type ESTree } from 'vite';

/** The file's top-level variables, and each locale's entry in `messages`, as source text. */
export function readMessages(source: string) {
  const variables = parseSync('messages.ts', source).program.body.flatMap((node) => {
    const inner = node.type === 'ExportNamedDeclaration' ? node.declaration : node;
    return inner?.type === 'VariableDeclaration' ? inner.declarations : [];
  });
  const all = variables.find(({ id }) => id.type === 'Identifier' && id.name === 'messages')?.init;
  const textOf = ({ start, end }: ESTree.Span) => source.slice(start, end);
  const entries = (all?.type === 'ObjectExpression' ? all.properties : [undefined]).map((entry) => {
    if (entry?.type !== 'Property' || entry.computed)
      throw new Error('`messages` must be a plain object with one entry for each locale.');
    return [textOf(entry.key).replace(/['"]/g, ''), textOf(entry.value)] as const;
  });
  return {
    variables,
    values: variables.flatMap(({ init }) => init ?? []),
    entries: new Map(entries),
  };
}

/** The file with one locale as its default export, and the rest left for the bundler to drop. */
export function withOneLocale(source: string, locale: string): string {
  const { values, entries } = readMessages(source);
  // Unmarked, an object with a spread in it would be kept, as a spread can run a getter.
  const marked = values.reduceRight(
    (text, { type, start, end }) =>
      type === 'ObjectExpression'
        ? `${text.slice(0, start)}/* @__PURE__ */ (() => (${text.slice(start, end)}))()${text.slice(end)}`
        : text,
    source,
  );
  return `${marked}\nexport default ${entries.get(locale)};`;
}

/**
 * The file without the strings of forms, and the file with only those. They are a third of all, and
 * few pages have a form. Undefined if a string is made from another, which could be in the other part.
 */
export function partedAtForms(source: string): { rest: string; forms: string } | undefined {
  const { variables, values } = readMessages(source);
  const names = variables.map(({ id }) => (id.type === 'Identifier' ? id.name : ''));
  const isForms = (each: ESTree.ObjectPropertyKind) =>
    each.type === 'Property' && each.key.type === 'Identifier' && each.key.name === 'form';
  const properties = values.flatMap((each) =>
    each.type === 'ObjectExpression' && each.properties.some(isForms) ? each.properties : [],
  );
  const without = (going: ESTree.Span[]) =>
    going.reduceRight(
      (text, { start, end }) => text.slice(0, start) + text.slice(end).replace(/^\s*,/, ''),
      source,
    );
  const rest = without(properties.filter(isForms));
  const forms = without(properties.filter((each) => each.type === 'Property' && !isForms(each)));
  const readsOthers = new RegExp(`\\b(${names.join('|')})(\\[|\\.(?!form\\b)\\w)`);
  const isTangled = names.includes('') || /\.form\b/.test(rest) || readsOthers.test(forms);
  return isTangled ? undefined : { rest, forms };
}
