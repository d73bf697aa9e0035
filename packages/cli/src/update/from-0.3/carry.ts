// Carries what a user has added to lists in a file into the matching lists of its rewritten version.
import type { Node, NodeArray } from 'typescript';
import { nodesOf, ts } from '../../edit/source.ts';
import type { Versions } from '../merge.ts';

export type Finder = (nodes: Node[]) => Node | undefined;

/** A list of the old file: statements, arguments, elements or properties. */
export interface Slot {
  from: Finder;
  /** Its place in the new file, if that is found in another way. */
  to?: Finder;
  /** What stood before this item goes first, and the rest last. By default, the item that holds a slot. */
  anchor?: RegExp;
}

function itemsOf(list: Node): NodeArray<Node> | undefined {
  if (ts.isSourceFile(list) || ts.isBlock(list) || ts.isModuleBlock(list)) return list.statements;
  if (ts.isArrayLiteralExpression(list)) return list.elements;
  if (ts.isObjectLiteralExpression(list)) return list.properties;
  if (ts.isCallExpression(list)) return list.arguments;
  if (ts.isInterfaceDeclaration(list)) return list.members;
}

/** A node without its layout, its comments and what its slots hold, which are marked with a §. */
function shapeOf(node: Node, lists: (Node | undefined)[]): string {
  if (lists.includes(node)) return `§${lists.indexOf(node)}`;
  if (ts.isIdentifier(node) || ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node))
    return JSON.stringify(node.text);
  const parts: unknown[] = [node.kind, 'operator' in node && node.operator];
  node.forEachChild((child) => void parts.push(shapeOf(child, lists)));
  return `(${parts})`;
}

/** Each slot's items in one version of the file. */
function slotsIn(text: string, finders: Finder[]) {
  const nodes = nodesOf(text);
  const lists = finders.map((find) => find(nodes));
  return lists.map((list) => {
    const range = list && itemsOf(list);
    const items = range?.map((node) => {
      const name =
        ts.isObjectLiteralElement(node) || ts.isTypeElement(node) ? node.name : undefined;
      const shape = ts.isImportDeclaration(node) ? 'import' : shapeOf(node, lists);
      return { code: node.getFullText(), shape, key: name && shapeOf(name, []) };
    });
    return range && items && { range, items, hasCommas: ts.isExpression(list) };
  });
}

/** Undefined if the user has changed anything that has no place in the new file. */
export function carry({ base, ours, theirs }: Versions, slots: Slot[]): string | undefined {
  const [before, after] = [base, ours].map((text) =>
    slotsIn(
      text,
      slots.map(({ from }) => from),
    ),
  );
  let text = theirs;
  for (const [index, { anchor }] of slots.entries()) {
    const [was = [], now = []] = [before, after].map((all) => all?.[index]?.items);
    const lacks = (items: typeof was) => (item: { shape: string }) =>
      !items.some(({ shape }) => shape === item.shape);
    const [added, removed] = [now.filter(lacks(was)), was.filter(lacks(now))];
    if (added.length + removed.length === 0) continue;
    const target = slotsIn(
      text,
      slots.map(({ from, to }) => to ?? from),
    )[index];
    const holdsSlot = ({ shape }: { shape: string }) => shape.includes('§');
    const isReplaced = ({ key }: (typeof was)[number]) => key && added.some((it) => it.key === key);
    if (!target || !after?.[index] || removed.some(holdsSlot)) return undefined;
    if (removed.filter((it) => !isReplaced(it)).some(lacks(target.items))) return undefined;

    const kept = target.items.filter((it) => isReplaced(it) || lacks(removed)(it));
    const fresh = added.filter(({ key }) => !key || !kept.some((it) => it.key === key));
    const middle = now.findLastIndex((it) => (anchor ? anchor.test(it.code) : holdsSlot(it)));
    const first = fresh.filter((it) => now.indexOf(it) < middle);
    const items = kept
      .map((item) => added.find(({ key }) => key && key === item.key) ?? item)
      .toSpliced(target.hasCommas ? 0 : Math.max(0, kept.findIndex(holdsSlot)), 0, ...first)
      .concat(fresh.filter((it) => !first.includes(it)));
    const code = items.map((it) => it.code).join(target.hasCommas ? ',' : '');
    text = text.slice(0, target.range.pos) + code + text.slice(target.range.end);
  }
  return text;
}
