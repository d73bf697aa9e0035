import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { nodesOf, ts } from '../edit/source.ts';

/** A file of `templates`, with each `__key__` filled in. A line that starts with `?kind ` is for that kind only. */
export function fill(
  template: string,
  values: Record<string, string>,
  kinds: string[] = [],
): string {
  const text = readFileSync(join(import.meta.dirname, 'templates', `${template}.txt`), 'utf8');
  const fits = (marks: string) =>
    marks.split(/[? ]+/).every((kind) => !kind || kinds.includes(kind));
  return text
    .replace(/^((?:\?\w+ )+)(.*\r?\n)/gm, (_, marks: string, line: string) =>
      fits(marks) ? line : '',
    )
    .replace(/__([a-z]+)__/gi, (whole, key: string) => values[key] ?? whole);
}

/** Throws if a module declares `name` twice, as it does when the new name is one that it imports. */
export function checkDeclaredOnce(code: string, name: string, file: string): void {
  const declares = [
    ts.isImportSpecifier,
    ts.isNamespaceImport,
    ts.isVariableDeclaration,
    ts.isFunctionDeclaration,
    ts.isParameter,
  ];
  const declarations = nodesOf(code).filter(
    (node) =>
      ts.isIdentifier(node) &&
      node.text === name &&
      declares.some((is) => is(node.parent) && node.parent.name === node),
  );
  if (declarations.length > 1) {
    throw new Error(`The name "${name}" is taken: ${file} uses it. Choose another.`);
  }
}
