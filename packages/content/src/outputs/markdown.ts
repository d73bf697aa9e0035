import { plainText, type VideoData } from '@repo/core';
import type { Fields } from '@repo/core/json';
import type { Locale } from '@repo/site';
import { imageSourceIn, type ImageData } from '../browser/images.ts';
import { hrefOf, type LinkData } from '../browser/links.ts';
import { documentPieces, titleText } from '../text/documents.ts';
import { textOf, type Piece } from '../text/pieces.ts';
import { codeMarkdown, richTextMarkdown, tableMarkdown, textMarkdown } from './markdown/blocks.ts';
import { markdownLink, markdownText } from './markdown/escape.ts';
import { withShown } from './markdown/with-shown.ts';

export { markdownLink, markdownText };

function image(value: Fields & Partial<ImageData>): string {
  const url = imageSourceIn(process.env, { asset: null, ...value })?.url();
  return url ? `!${markdownLink(value.alt, url)}` : '';
}

function link(link: LinkData, locale: Locale): string {
  const href = hrefOf(link, locale);
  return href ? markdownLink(link.label || href, href, link.file?.facts) : '';
}

function video({ title, url, file }: VideoData, locale: Locale): string {
  return link({ label: title, href: file?.url ?? url }, locale);
}

function toMarkdown(piece: Piece, locale: Locale): string {
  switch (piece.kind) {
    case 'heading':
      return `${'#'.repeat(Math.min(6, piece.depth + 1))} ${markdownText(piece.text)}`;
    case 'line':
      return markdownText(piece.text);
    case 'paragraph':
      return textMarkdown(piece.text, locale);
    case 'richText':
      return richTextMarkdown(piece.blocks, locale);
    case 'image':
      return image(piece.value);
    case 'link':
      return link(piece.value, locale);
    case 'video':
      return video(piece.value, locale);
    case 'file':
      return typeof piece.value.url === 'string'
        ? markdownLink(piece.value.name, piece.value.url)
        : '';
    case 'code':
      return codeMarkdown(piece.value);
    case 'table':
      return tableMarkdown(piece.value);
    case 'embed':
    case 'fact':
      return '';
  }
}

/**
 * A document's visible text as Markdown. It must have been fetched with its generated projection.
 * `shown` has the lines of its page, of which those are added that the text lacks.
 */
export function documentMarkdown(document: Fields, locale: Locale, shown: string[] = []): string {
  const title = titleText(document);
  const parts = [
    { markdown: `# ${markdownText(title || document.slug)}`, text: title },
    ...documentPieces(document).map((piece) => ({
      markdown: toMarkdown(piece, locale),
      text: textOf(piece),
    })),
  ];
  return `${plainText(withShown(parts, shown).filter(Boolean).join('\n\n'))}\n`;
}
