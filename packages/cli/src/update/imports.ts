import { posix } from 'node:path';
import type {
  ExportDeclaration,
  ExportSpecifier,
  ImportDeclaration,
  ImportSpecifier,
  Node,
} from 'typescript';
import { packageOf } from '../edit/imports.ts';
import { isName, nodesOf, ts } from '../edit/source.ts';
import type { Files } from '../site/files.ts';
import { isCode } from './texts.ts';

export interface Import {
  id: string;
  /** Where `id` starts. */
  at: number;
  /** Not for an `import()`. */
  statement?: ImportDeclaration | ExportDeclaration;
  /** What stands between its braces. */
  specifiers: readonly (ImportSpecifier | ExportSpecifier)[];
}

export const nameOf = ({ name, propertyName }: ImportSpecifier | ExportSpecifier): string =>
  (propertyName ?? name).text;

function importOf(node: Node): Import | [] {
  if (!ts.isStringLiteralLike(node)) return [];
  const { parent } = node;
  const found = { id: node.text, at: node.getStart() + 1, specifiers: [] };
  if (ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent)) {
    const list = ts.isImportDeclaration(parent)
      ? parent.importClause?.namedBindings
      : parent.exportClause;
    return {
      ...found,
      statement: parent,
      ...(list && 'elements' in list && { specifiers: list.elements }),
    };
  }
  const isCall =
    ts.isCallExpression(parent) && /^(import|vi\.\w*mock)$/i.test(parent.expression.getText());
  return isCall || ts.isImportTypeNode(parent.parent) ? found : [];
}

export function importsOf(path: string, text = ''): Import[] {
  if (!isCode(path)) return [];
  // Blanks in place of a component's markup keep each position.
  const markup = /(^|<\/script>)[^]*?(<script\b(?:"[^"]*"|[^>])*>|$)/g;
  const code = path.endsWith('.svelte')
    ? text.replace(markup, (it) => ' '.repeat(it.length))
    : text;
  return nodesOf(code).flatMap(importOf);
}

/** The site's file that an import names, if it names no package. */
export function fileOf(path: string, id: string): string | undefined {
  if (!/^(\.|#lib\/)/.test(id)) return undefined;
  const file = id.startsWith('.') ? posix.join(path, '..', id) : id.replace('#', 'apps/web/src/');
  return file.replace(/\?.*/, '').replace(/(\/[^./]+)(\.js)?$/, '$1.ts');
}

/** The names that a module exports. What it passes on with `export *` comes from `follow`. */
export function exportsOf(text: string, follow: (id: string) => string[]): string[] {
  const isExport = ({ kind }: Node) => kind === ts.SyntaxKind.ExportKeyword;
  return nodesOf(text).flatMap((node) => {
    if (ts.isExportSpecifier(node) || ts.isNamespaceExport(node)) return node.name.text;
    if (ts.isExportAssignment(node)) return 'default';
    if (ts.isExportDeclaration(node) && !node.exportClause) {
      return follow(node.moduleSpecifier?.getText().slice(1, -1) ?? '');
    }
    if (!ts.isIdentifier(node) || !isName(node)) return [];
    const owner = ts.isBindingElement(node.parent)
      ? ts.walkUpBindingElementsAndPatterns(node.parent)
      : node.parent;
    const statement = ts.isVariableDeclaration(owner) ? owner.parent.parent : owner;
    return ts.canHaveModifiers(statement) && statement.modifiers?.some(isExport) ? node.text : [];
  });
}

/** The files of each package of the machinery, by its name. */
export type Packages = Map<string, Files>;

/** The names that an entry point of the machinery exports, or undefined if there is no such entry. */
export function entryOf(packages: Packages, id: string): string[] | undefined {
  const files = packages.get(packageOf(id));
  if (!files) return undefined;
  const { exports = {} } = JSON.parse(String(files.get('package.json')));
  const key = id.replace(packageOf(id), '.');
  const target = exports[key] ?? exports['./*'];
  function namesIn(path: string): string[] | undefined {
    const source = files?.get(path.replace(/\.js$/, '.d.ts'));
    if (!source || path.endsWith('.svelte')) return source && ['default'];
    const follow = (from: string) =>
      from.startsWith('.') ? namesIn(posix.join(path, '..', from)) : entryOf(packages, from);
    return exportsOf(String(source), (from) => follow(from) ?? []);
  }
  const file: unknown = target?.default ?? target;
  return typeof file === 'string'
    ? namesIn(posix.normalize(file.replace('*', key.slice(2))))
    : undefined;
}
