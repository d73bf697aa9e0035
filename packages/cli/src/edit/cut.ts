// Takes pieces of code out of a file, as whole nodes of its syntax tree.
import type { Identifier, Node } from 'typescript';
import { isName, nodesOf, replaceNode, ts } from './source.ts';
import { codeOf, elementsOf, type Span } from './svelte.ts';

/**
 * A statement, an item of a list, an element or a comment as we shipped it. One that ends in `…` goes
 * whatever follows. A pair is an expression, and what takes its place. A `name` counts only in a file
 * that imports `module`.
 */
export type Piece = string | [from: string, to: string] | { name: string; module: string };

/** Without what a formatter may change. */
const plain = (code: string) =>
  code
    .replace(/[\s;]/g, '')
    .replaceAll('"', "'")
    .replace(/,(?=[)\]}])/g, '')
    .replace(/\((\w+)\)=>/g, '$1=>');

const spanOf = (node: Node): Span => ({ start: node.getStart(), end: node.end });

/** Whether a node is one of a list, such as a statement, an argument or a property. */
const isItem = (node: Node) =>
  node.parent?.forEachChild(
    () => false,
    (list) => list.includes(node),
  );

/** The text without a span, and without its line if nothing else is on that. */
function without(text: string, { start, end }: Span): string {
  const [before, after] = [text.slice(0, start), text.slice(end)];
  const isAlone = /(^|\n)[ \t]*$/.test(before) && /^[ \t]*\n/.test(after);
  return isAlone ? before.replace(/[ \t]*$/, '') + after.replace(/^.*\n/, '') : before + after;
}

/** The text without these items and their commas. Comments around them stay. */
export function cutItems(text: string, items: Node[]): string {
  const commaAfter = (item: Node) => {
    const siblings = item.parent.getChildren().flatMap((child) => child.getChildren());
    const next = siblings[siblings.indexOf(item) + 1];
    return next?.kind === ts.SyntaxKind.CommaToken ? [next] : [];
  };
  const spans = items.flatMap((item) => [item, ...commaAfter(item)]).map(spanOf);
  // From the last to the first, so that a cut does not move those still to come.
  return [...new Map(spans.map((span) => [span.start, span])).values()]
    .toSorted((a, b) => b.start - a.start)
    .reduce(without, text);
}

/** The names that code reads, as opposed to those that it declares, and those of properties. */
function namesUsed(nodes: Node[]): string[] {
  const isUse = (node: Identifier) =>
    ts.isShorthandPropertyAssignment(node.parent) ||
    ts.isExportSpecifier(node.parent) ||
    !isName(node);
  return nodes
    .filter(ts.isIdentifier)
    .filter(isUse)
    .map(({ text }) => text);
}

function isNeeded(node: Node, all: Node[]): boolean {
  const declared = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
  if (!declared || !(ts.isVariableDeclaration(declared) || ts.isParameter(declared))) return false;
  return namesUsed(all).includes(declared.name.getText());
}

/** A piece that is there twice stays, as one of the two is the user's. */
function cutPiece(file: string, text: string, piece: Piece): string {
  if (typeof piece === 'object' && 'name' in piece) {
    const { importedFiles } = ts.preProcessFile(codeOf(file, text));
    const isOurs = importedFiles.some(({ fileName }) => fileName === piece.module);
    return isOurs ? cutPiece(file, text, piece.name) : text;
  }
  const [from, to]: [string, string?] = typeof piece === 'string' ? [piece] : piece;
  function only<Found>(all: Found[], spanOfEach: (found: Found) => Span): Found | undefined {
    const found = all.filter((each) => {
      const { start, end } = spanOfEach(each);
      const code = plain(text.slice(start, end));
      return from.endsWith('…') ? code.startsWith(plain(from.slice(0, -1))) : code === plain(from);
    });
    return found.length === 1 ? found[0] : undefined;
  }

  if (from.startsWith('<')) {
    const element = only(elementsOf(text), (span) => span);
    return element ? without(text, element) : text;
  }
  const code = codeOf(file, text);
  const nodes = nodesOf(code);
  if (/^\/[/*]/.test(from)) {
    const starts = new Set(nodes.map(({ pos }) => pos));
    const comments = [...starts].flatMap((pos) => ts.getLeadingCommentRanges(code, pos) ?? []);
    const spans = comments.map(({ pos, end }) => ({ start: pos, end }));
    const comment = only(spans, (span) => span);
    return comment ? without(text, comment) : text;
  }
  // An imported name is no piece: it goes once nothing uses it.
  const isPiece = (node: Node) => !ts.isImportSpecifier(node) && isItem(node);
  const node = only(nodes.filter(to === undefined ? isPiece : ts.isExpression), spanOf);
  if (!node || isNeeded(node, nodes)) return text;
  if (to === undefined) return cutItems(text, [node]);
  return replaceNode(text, node, to);
}

/** The text without those of the pieces that it has, and without the imports that only they used. */
export function cut(file: string, text: string, pieces: Piece[]): string {
  const rest = pieces.reduce((left: string, piece) => cutPiece(file, left, piece), text);
  const nodes = nodesOf(codeOf(file, rest));
  const [before, after] = [namesUsed(nodesOf(codeOf(file, text))), namesUsed(nodes)];
  const isFreed = (name: Identifier) => before.includes(name.text) && !after.includes(name.text);

  const unused = nodes.filter(ts.isImportDeclaration).flatMap((statement): Node[] => {
    const { name, namedBindings: named } = statement.importClause ?? {};
    const names = named && ts.isNamedImports(named) ? named.elements : [];
    const freed = names.filter((each) => isFreed(each.name));
    return !name && freed.length > 0 && freed.length === names.length ? [statement] : freed;
  });
  return cutItems(rest, unused);
}
