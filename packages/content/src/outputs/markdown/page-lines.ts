import { HTMLElement, parse, type Node } from 'node-html-parser';

const leftOut = [
  '[hidden], [aria-hidden=true], [data-nosnippet], script, style, template, noscript, svg',
  'nav, form, button, dialog',
  // The Markdown has these from the document.
  'h1, pre, figcaption',
  // The cards of other documents, with prices of their own.
  ':is(li, article, section):has(h2 a, h3 a, h4 a):not(:has(h1)), a:has(h2, h3, h4)',
].join();

const inline =
  /^(a|abbr|b|bdi|cite|code|data|del|em|i|ins|mark|q|s|small|span|strong|su[bp]|time|u)$/;

/** Ends a line. Within one, `\n` is a break, or comes between the cells of a row. */
const end = '\0';
const oneLine = (text: string) => text.replaceAll(end, '\n').trim();

function textIn(node: Node, skipped: Set<Node>): string {
  if (!(node instanceof HTMLElement)) return node.text;
  if (skipped.has(node)) return '';
  const name = node.tagName.toLowerCase();
  if (name === 'br') return '\n';
  const texts = node.childNodes.map((child, index, all) => {
    // CSS, and not a space, tends to part two elements.
    const gap = child instanceof HTMLElement && all[index - 1] instanceof HTMLElement ? ' ' : '';
    return gap + textIn(child, skipped);
  });
  if (name === 'tr') return end + texts.map(oneLine).filter(Boolean).join(' ·\n') + end;
  const text = texts.join('');
  if (name === 'dt') return `${end}${oneLine(text).replace(/\s?:$/, '')}:\n`;
  if (name === 'dd') return oneLine(text) + end;
  return inline.test(name) ? text : end + text + end;
}

/** What a page says in its `<main>`, with a line for each paragraph, item, term or row. */
export function pageLines(html: string): string[] {
  const main = parse(html).querySelector('main');
  const text = main ? textIn(main, new Set(main.querySelectorAll(leftOut))) : '';
  return text.split(end).map(oneLine).filter(Boolean);
}
