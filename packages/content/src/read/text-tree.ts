import { plainText } from '@repo/core';
import { isObject, itemsOf, type Fields } from '@repo/core/json';
import type { TextNode } from '../browser/rich-text.ts';
import { levelOf, runsOf, type Run } from '../text/runs.ts';

type Wrapper = TextNode & { nodes: TextNode[] };
const wrapper = (mark: string, nodes: TextNode[] = []): Wrapper => ({ _type: 'mark', mark, nodes });

function leaves({ child }: Run): TextNode[] {
  if (child._type !== 'span') return [Object.assign(child, { _type: String(child._type) })];
  return String(child.text)
    .split(/(\r\n?|\n)/)
    .flatMap((text, index) => (index % 2 ? { _type: 'br' } : text ? { _type: 'span', text } : []));
}

/** Whether a block is one span with some text, no mark and no line break. */
export function isPlainLine({ children }: Fields): boolean {
  const [span, ...others] = itemsOf(children);
  if (others.length > 0 || !isObject(span) || span._type !== 'span') return false;
  const text = plainText(span.text);
  return itemsOf(span.marks).length === 0 && /\S/.test(text) && !/[\r\n]/.test(text);
}

/** A block's text inside its marks. Empty for a blank line, which editors leave as they write. */
export function inlineNodes(block: Fields): TextNode[] {
  const runs = runsOf(block);
  if (runs.every(({ child }) => child._type === 'span' && !plainText(child.text).trim())) return [];
  const top: TextNode[] = [];
  const open: { key: string; nodes: TextNode[] }[] = [];
  for (const run of runs) {
    const ended = open.findIndex(({ key }, depth) => key !== run.marks[depth]?.key);
    if (ended >= 0) open.length = ended;
    for (const { key, name, value } of run.marks.slice(open.length)) {
      const node = { ...wrapper(name), ...(value && { value }) };
      (open.at(-1)?.nodes ?? top).push(node);
      open.push({ key, nodes: node.nodes });
    }
    const siblings = open.at(-1)?.nodes ?? top;
    for (const leaf of leaves(run)) siblings.push(leaf);
  }
  return top;
}

function listItem(block: Fields): Wrapper {
  const nodes = inlineNodes(block);
  const { style, anchor } = block;
  if (typeof style !== 'string' || style === 'normal') return wrapper('item', nodes);
  return wrapper('item', [
    { _type: 'block', style, nodes, ...(typeof anchor === 'string' && { anchor }) },
  ]);
}

/**
 * Gives each list, nested, to its first item as `nodes`, and leaves the other items with none. An
 * item goes under the last one of a lower level, so a level that is skipped ends no list.
 */
export function nestLists(items: unknown[]): unknown[] {
  let open: { level: number; list: Wrapper; item: Wrapper }[] = [];
  for (const block of items) {
    const level = isObject(block) && levelOf(block);
    if (!level) {
      open = [];
      continue;
    }
    const parents = open.filter((outer) => outer.level < level);
    const kind = block.listItem === 'number' ? 'number' : 'bullet';
    const sibling = open[parents.length]?.list;
    const list = sibling?.mark === kind ? sibling : wrapper(kind);
    const item = listItem(block);
    const own: TextNode[] = [];
    list.nodes.push(item);
    if (list !== sibling) (parents.at(-1)?.item.nodes ?? own).push(list);
    block.nodes = own;
    open = [...parents, { level, list, item }];
  }
  return items;
}
