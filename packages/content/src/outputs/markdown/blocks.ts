import { portableTextToMarkdown } from '@portabletext/markdown';
import { plainText } from '@repo/core';
import type { Fields } from '@repo/core/json';
import type { Locale } from '@repo/site';
import { cellsOf } from '../../text/pieces.ts';
import { levelOf } from '../../text/runs.ts';
import { fenceFor, markdownText } from './escape.ts';
import { inlineMarkdown } from './inline.ts';

/** A block whose inside is Markdown already. */
const written = (text: string) => ({ _type: 'block', children: [{ _type: 'written', text }] });
const types = { written: ({ value }: { value: { text: string } }) => value.text };

function withBreaks(text: string, style: unknown): string {
  if (/^h\d$/.test(String(style)))
    return text.replaceAll('\n', '<br>').replace(/(?<= )#+$/, '\\$&');
  // A line of spaces would end the paragraph.
  return text.replace(/\n+/g, (breaks) => `  \n${'\\\n'.repeat(breaks.length - 1)}`);
}

export function richTextMarkdown(blocks: Fields[], locale: Locale): string {
  const ready = blocks.flatMap((block, index) => {
    const style = /^(h[1-6]|blockquote)$/.test(String(block.style)) ? block.style : 'normal';
    const text = withBreaks(inlineMarkdown(block, locale), style);
    const level = levelOf({ ...block, _type: 'block' });
    const listItem = block.listItem === 'number' ? 'number' : 'bullet';
    if (level) return { ...written(text || '&nbsp;'), style, level, listItem };
    if (text) return { ...written(text), style };
    // After a blank line a list counts from 1 again, which Markdown does only after something else.
    const restarts = index > 0 && blocks[index + 1]?.listItem === 'number';
    return written(restarts ? '<!-- -->' : '');
  });
  return portableTextToMarkdown(ready, {
    types,
    // The library indents by three, which is too little under an item from 10 on.
    listItem({ children = '', value, listIndex, listDepth = 0 }) {
      const start =
        '    '.repeat(listDepth) + (value.listItem === 'number' ? `${listIndex}. ` : '- ');
      return start + children.replaceAll('\n', `\n${' '.repeat(start.length)}`);
    },
  });
}

/** Plain text with its line breaks. */
export function textMarkdown(text: string, locale: Locale): string {
  const paragraphs = text.split(/\n\s*\n/);
  const blocks = paragraphs.map((text) => ({ children: [{ _type: 'span', text }] }));
  return richTextMarkdown(blocks, locale);
}

/** The library's own fence is always three backticks, which the code may hold. */
export function codeMarkdown(value: Fields): string {
  const code = plainText(value.code);
  const fence = fenceFor(code, 3);
  const language = plainText(value.language).match(/^[\w+#-]+/)?.[0] ?? '';
  return `${markdownText(value.filename)}\n\n${fence}${language}\n${code}\n${fence}`.trimStart();
}

export function tableMarkdown(value: Fields): string {
  const rows = cellsOf(value).map((cells) => ({
    _type: 'row',
    cells: cells.map((cell) => ({ _type: 'cell', value: [written(markdownText(cell))] })),
  }));
  return portableTextToMarkdown([{ _type: 'table', headerRows: 1, rows }], { types });
}
