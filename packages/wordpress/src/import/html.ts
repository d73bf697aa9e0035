import {
  defaultTreeAdapter as tree,
  html,
  parseFragment,
  type DefaultTreeAdapterTypes,
} from 'parse5';
import { withoutControls } from './read-text.ts';

export type Node = DefaultTreeAdapterTypes.ChildNode;
export type Element = DefaultTreeAdapterTypes.Element;

/** Elements that begin a new line. */
export const blockTags =
  /^(address|article|aside|blockquote|caption|center|d[dlt]|details|div|fieldset|fig(caption|ure)|footer|form|h[1-6r]|header|legend|li|main|nav|[ou]l|option|p|pre|section|summary|table|t[dhr])$/;

/** Writes out what a browser shows by layout alone: quotation marks, and a reading above its word. */
function punctuate(element: Element): void {
  const [first] = element.childNodes;
  const siblings = element.tagName === 'rt' ? element.parentNode?.childNodes : [];
  const hasOwn = siblings?.some(({ nodeName }) => nodeName === 'rp');
  if (!first || hasOwn) return;
  const [start, end] = element.tagName === 'q' ? ['“', '”'] : ['(', ')'];
  tree.insertTextBefore(element, start, first);
  tree.insertText(element, end);
}

export function parseHtml(source: string): Node[] {
  const { childNodes } = parseFragment(source, { scriptingEnabled: false });
  if (/<(q|rt)\b/i.test(source)) findAll(childNodes, /^(q|rt)$/).forEach(punctuate);
  return childNodes;
}

export function attribute(element: Element, name: string): string {
  return withoutControls(element.attrs.find((each) => each.name === name)?.value ?? '').trim();
}

/** All elements with one of these tags, at any depth, in order. */
export function findAll(nodes: Node[], tags: RegExp): Element[] {
  const found: Element[] = [];
  const stack = nodes.toReversed();
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (!('tagName' in node)) continue;
    // An SVG can hold tags of the same names, with other rules for nesting.
    if (tags.test(node.tagName) && node.namespaceURI === html.NS.HTML) found.push(node);
    for (const child of node.childNodes.toReversed()) stack.push(child);
  }
  return found;
}

/** Text with its white space, and a line break after each block. */
export function rawText(nodes: Node[]): string {
  let text = '';
  const stack: (Node | string)[] = nodes.toReversed();
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (typeof node === 'string') text += text.endsWith('\n') ? '' : node;
    else if ('value' in node) text += node.value;
    else if (node.nodeName === 'br') text += '\n';
    else if ('tagName' in node && !/^(script|style)$/.test(node.tagName)) {
      const edge = blockTags.test(node.tagName) ? ['\n'] : [];
      for (const next of [...edge, ...node.childNodes.toReversed(), ...edge]) stack.push(next);
    }
  }
  return withoutControls(text);
}

/** HTML as one line of text. */
export function plainText(source: string | Node[]): string {
  const nodes = typeof source === 'string' ? parseHtml(source) : source;
  return rawText(nodes).replace(/\s+/g, ' ').trim();
}
