import { plainText } from '@repo/core';
import { isObject, itemsOf, type Fields } from '@repo/core/json';
import { parse } from 'sugar-high/core';
import { lang, languages } from 'sugar-high/lang';
import { spansText } from '../text/pieces.ts';
import { addTo } from './additions.ts';
import type { Ids } from './ids.ts';
import { prepareTable } from './table.ts';
import { inlineNodes, isPlainLine } from './text-tree.ts';

/** Tokens, not HTML, so that code stays text and browsers load no highlighter. */
function highlight(code: string, language: string): [kind: string, text: string][] {
  const id = lang(language);
  const config = id !== 'plaintext' && languages.find((known) => known.id === id)?.config;
  if (!config) return [['plain', code]];
  return parse(code, config).lines.flatMap(({ tokens }, index) => [
    ...(index > 0 ? [['plain', '\n'] satisfies [string, string]] : []),
    ...tokens.map(({ type, value }): [string, string] => [type, value]),
  ]);
}

/** Writes through the API can leave out anything, and a keyed `each` fails on a repeated key. */
export function withUniqueKeys(items: unknown[]): unknown[] {
  const objects = items.filter(isObject);
  if (!objects.some((item) => '_key' in item || item._type === 'block')) return items;
  const keys = new Set<unknown>();
  objects.forEach((item, index) => {
    if (!item._key || keys.has(item._key)) item._key = `${index}:`;
    keys.add(item._key);
  });
  return items;
}

/** Adds what `RichText` needs to a node. */
export function prepareText(node: Fields, ids: Ids): void {
  if (node._type === 'code') {
    addTo(node, { tokens: highlight(plainText(node.code), plainText(node.language)) });
  } else if (node._type === 'table') {
    prepareTable(node);
  } else if (node._type === 'block') {
    node.children = itemsOf(node.children).filter(
      (child) => isObject(child) && (child._type !== 'span' || typeof child.text === 'string'),
    );
    node.markDefs = itemsOf(node.markDefs).filter(isObject);
    if (/^h\d$/.test(String(node.style))) node.anchor = ids.forText(spansText(node));
    // Most paragraphs can be drawn from their spans, and the page then carries them only once.
    if (!isPlainLine(node)) node.nodes = inlineNodes(node);
  }
}
