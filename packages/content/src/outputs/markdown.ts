import { portableTextToMarkdown } from '@portabletext/markdown';
import type { Locale } from '@repo/schema';
import { plainText } from '@repo/seo';
import { imageSourceIn, type ImageData } from '../browser/images.ts';
import { hrefOf, type LinkData } from '../browser/links.ts';
import { absolute } from '../origin.ts';
import { documentPieces, titleText } from '../text/documents.ts';
import { cellsOf, type Piece } from '../text/pieces.ts';
import type { Fields } from '../values.ts';

/** One line in which no character has a meaning in Markdown. */
export function markdownText(text: unknown): string {
  const children = [
    {
      _type: 'span',
      text: plainText(text).replace(/\s+/g, ' ').trim(),
    },
  ];
  return portableTextToMarkdown([{ _type: 'block', children }]);
}

function destination(href: string): string {
  const url = /^\/(?!\/)/.test(href) ? absolute(href) : href;
  return url.replace(/[\s()<>\\]/g, (c) => (/[()]/.test(c) ? `\\${c}` : encodeURIComponent(c)));
}

export function markdownLink(label: unknown, href: string): string {
  return `[${markdownText(label).replace(/(?<!\\)[[\]]/g, '\\$&')}](${destination(href)})`;
}

function image(value: Fields & Partial<ImageData>): string {
  const url = imageSourceIn(process.env, { asset: null, ...value })?.url();
  return url ? `!${markdownLink(value.alt, url)}` : '';
}

function code(value: Fields): string {
  const code = plainText(value.code);
  const fence = '`'.repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  const language = plainText(value.language).match(/^[\w+#-]+/)?.[0] ?? '';
  return `${markdownText(value.filename)}\n\n${fence}${language}\n${code}\n${fence}`.trimStart();
}

function table(value: Fields): string {
  const [head, ...body] = cellsOf(value).map((cells) => cells.map(markdownText));
  const line = (cells: string[]) =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return head ? [head, head.map(() => '---'), ...body].map(line).join('\n') : '';
}

function richText(blocks: Fields[], locale: Locale): string {
  const link = ({ value, children }: { value?: LinkData; children: string }) => {
    const href = hrefOf(value, locale);
    return href ? `[${children}](${destination(href)})` : children;
  };
  return portableTextToMarkdown(
    blocks.map((block) => ({ ...block, _type: 'block' })),
    { marks: { link, internalLink: link }, unknownType: () => '' },
  );
}

function toMarkdown(piece: Piece, locale: Locale): string {
  const linkTo = (label: unknown, href: unknown) =>
    typeof href === 'string' ? markdownLink(label, href) : '';
  switch (piece.kind) {
    case 'heading':
      return `${'#'.repeat(Math.min(6, piece.depth + 1))} ${markdownText(piece.text)}`;
    case 'line':
    case 'paragraph':
      return markdownText(piece.text);
    case 'richText':
      return richText(piece.blocks, locale);
    case 'image':
      return image(piece.value);
    case 'link':
      return linkTo(piece.value.label, hrefOf(piece.value, locale));
    case 'file':
      return linkTo(piece.value.name, piece.value.url);
    case 'code':
      return code(piece.value);
    case 'table':
      return table(piece.value);
    case 'embed':
      return '';
  }
}

/** The reader's text of a document, which has to have its generated fields. */
export function documentMarkdown(document: Fields, locale: Locale): string {
  const title = markdownText(titleText(document) || document.slug);
  const parts = documentPieces(document).map((piece) => toMarkdown(piece, locale));
  return `${plainText([`# ${title}`, ...parts.filter(Boolean)].join('\n\n'))}\n`;
}
