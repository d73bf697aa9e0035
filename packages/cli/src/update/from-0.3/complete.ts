import type { Identifier, Node } from 'typescript';
import { isName, nodesOf, ts } from '../../edit/source.ts';
import { importsOf } from '../imports.ts';
import type { Versions } from '../merge.ts';

const binds = (node: Node) =>
  [
    ts.isVariableDeclaration,
    ts.isBindingElement,
    ts.isParameter,
    ts.isFunctionDeclaration,
    ts.isClassDeclaration,
    ts.isTypeAliasDeclaration,
    ts.isInterfaceDeclaration,
    ts.isImportClause,
    ts.isImportSpecifier,
    ts.isNamespaceImport,
  ].some((is) => is(node));

function namesIn(text: string) {
  const all = nodesOf(text).filter(ts.isIdentifier);
  const declared = all.filter((it) => isName(it) && binds(it.parent));
  const used = all
    .filter((it) => !isName(it) || ts.isShorthandPropertyAssignment(it.parent))
    .filter((it) => !('propertyName' in it.parent && it.parent.propertyName === it))
    .map((it) => it.text);
  return { used, declares: (name: string) => declared.find((it) => it.text === name), declared };
}

/** The import or the statement that declares a name for the whole file. */
function topLevel(name: Identifier): Node | undefined {
  const statement = ts.findAncestor(name, (it) => ts.isStatement(it) || ts.isParameter(it));
  return statement && ts.isSourceFile(statement.parent) ? statement : undefined;
}

function withDeclaration(text: string, name: Identifier, statement: Node): string {
  const imports = importsOf('file.ts', text).filter(
    (it) => it.statement && ts.isImportDeclaration(it.statement),
  );
  const insert = (code: string, at = imports.at(-1)?.statement?.end ?? 0) =>
    text.slice(0, at) + code + text.slice(at);
  if (!ts.isImportDeclaration(statement)) return insert(`\n\n${statement.getText()}`);
  const { parent } = name;
  const from = statement.moduleSpecifier.getText();
  const type = statement.importClause?.getText().startsWith('type ') ? 'type ' : '';
  if (!ts.isImportSpecifier(parent)) {
    return insert(
      `\nimport ${type}${ts.isImportClause(parent) ? name.text : parent.getText()} from ${from};`,
    );
  }
  const twin = imports.find(
    (it) => it.id === from.slice(1, -1) && it.statement?.getText().startsWith('import {'),
  );
  const last = twin?.specifiers.at(-1);
  return last
    ? insert(`, ${type}${parent.getText()}`, last.end)
    : insert(`\nimport ${type}{ ${parent.getText()} } from ${from};`);
}

/**
 * A merged file with the imports, declarations and comments that the user's code had in the old one.
 * Undefined if that code needs a name which cannot come along, or has one that the new file takes.
 */
export function complete(merged: string, versions: Versions): string | undefined {
  const [base, ours, theirs] = [
    namesIn(versions.base),
    namesIn(versions.ours),
    namesIn(versions.theirs),
  ];
  const own = ours.declared.filter((it) => topLevel(it) && !base.declares(it.text));
  if (own.some(({ text }) => theirs.declares(text))) return undefined;

  let text = merged;
  for (;;) {
    const now = namesIn(text);
    const name = now.used
      .filter((it) => !now.declares(it))
      .map(ours.declares)
      .find(Boolean);
    if (!name) break;
    const statement = topLevel(name);
    if (!statement) return undefined;
    text = withDeclaration(text, name, statement);
  }

  const { used } = namesIn(text);
  for (const { statement, specifiers } of importsOf('file.ts', text).toReversed()) {
    if (!statement || !ts.isImportDeclaration(statement) || specifiers.length === 0) continue;
    const isUnused =
      !statement.importClause?.name && !specifiers.some(({ name }) => used.includes(name.text));
    if (isUnused) text = text.slice(0, statement.pos) + text.slice(statement.end);
  }
  const isLost = (code: string) => !versions.base.includes(code) && !text.includes(code);
  const [effects, comments] = [/^import ['"].*\n/gm, /(?<=^|\s)(\/\/.*|\/\*[^]*?\*\/)/g].map(
    (it) => versions.ours.match(it)?.filter(isLost) ?? [],
  );
  return `${effects?.join('')}${text}\n${comments?.join('\n')}`;
}
