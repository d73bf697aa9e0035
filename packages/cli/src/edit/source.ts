// Small edits to TypeScript, found by syntax so that the user's own layout and comments do not matter.
import { createRequire } from 'node:module';
import type { Expression, Node, VariableDeclaration } from 'typescript';

// With `import`, Node would first scan all 9 MB of TypeScript for its exports.
export const ts: typeof import('typescript') = createRequire(import.meta.url)('typescript');

/** Every node of a module. */
export function nodesOf(text: string): Node[] {
  const nodes: Node[] = [];
  const visit = (node: Node): void => {
    nodes.push(node);
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile('module.ts', text, ts.ScriptTarget.Latest, true));
  return nodes;
}

/** Whether a node is the name of its parent, such as a variable, a property or an import. */
export const isName = (node: Node): boolean => 'name' in node.parent && node.parent.name === node;

export function declarationOf(text: string, name: string): VariableDeclaration | undefined {
  return nodesOf(text)
    .filter(ts.isVariableDeclaration)
    .find((node) => node.name.getText() === name);
}

/** The value of `const name = …`, without its `as` and `satisfies`. */
export function valueOf(text: string, name: string): Expression {
  let value = declarationOf(text, name)?.initializer;
  while (value && (ts.isAsExpression(value) || ts.isSatisfiesExpression(value))) {
    value = value.expression;
  }
  if (!value) throw new Error(`There is no \`const ${name} = …\` to change.`);
  return value;
}

export function replaceNode(text: string, node: Node, code: string): string {
  return text.slice(0, node.getStart()) + code + text.slice(node.end);
}

/** Adds an item to the end of an array or object that is written out. */
export function append(text: string, list: Node, item: string): string {
  const items = ts.isArrayLiteralExpression(list)
    ? list.elements
    : ts.isObjectLiteralExpression(list) && list.properties;
  if (!items) throw new Error(`\`${item}\` can only be added to a plain array or object.`);
  const comma = items.length > 0 && !items.hasTrailingComma ? ',' : '';
  const close = list.end - 1;
  const rest = text.slice(items.end, close).trimEnd();
  return `${text.slice(0, items.end)}${comma}${rest}\n${item},${text.slice(close)}`;
}

/** Adds an import or an export among those from `folder`, in the order of their paths. */
export function addInOrder(text: string, folder: string, line: string): string {
  const pathIn = (code: string) => /(?:from |import\()['"](.*)['"]/.exec(code)?.[1] ?? '';
  const others = nodesOf(text).filter(
    (node) =>
      (ts.isImportDeclaration(node) ||
        ts.isExportDeclaration(node) ||
        ts.isVariableStatement(node)) &&
      pathIn(node.getText()).startsWith(folder),
  );
  const next = others.find((node) => pathIn(node.getText()) > pathIn(line));
  if (next) return replaceNode(text, next, `${line}\n${next.getText()}`);
  const last = others.at(-1);
  const at = last ? `${text}\n`.indexOf('\n', last.end) + 1 : 0;
  return `${`${text}\n`.slice(0, at)}${line}\n${text.slice(at)}`;
}
