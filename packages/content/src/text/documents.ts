// The visible text of a routed document, whether it is as stored or as its generated fields give it.
import { plainText, type Route } from '@repo/core';
import { isObject, type Fields } from '@repo/core/json';
import { isRoutedType, routes } from '@repo/site';
import { fieldsOf, titleOf, typeOf, type Shape } from '@repo/site/model';
import type { ImageData } from '../browser/images.ts';
import { fieldPieces, spansText, type Piece } from './pieces.ts';

/** Whether the route table says that the page of this type shows its text. */
function showsText(type: unknown): boolean {
  const route: Route | undefined = isRoutedType(type) ? routes[type] : undefined;
  return route?.text === true;
}

function read(document: object): { values: Fields; title?: Shape; shown: Shape[] } {
  const values = document as Fields;
  const type = typeOf(values._type);
  const title = type && titleOf(type);
  const fields = type && showsText(values._type) ? fieldsOf(type) : [];
  return { values, title, shown: fields.filter(({ name }) => name !== title?.name) };
}

export function titleText(document: object): string {
  const { values, title } = read(document);
  return plainText(title && values[title.name]);
}

/** All that a reader sees of a document, but its title. */
export function documentPieces(document: object): Generator<Piece> {
  const { values, shown } = read(document);
  return fieldPieces(values, shown, 0);
}

/** The first of the document's own fields that holds an image. */
export function mainImageOf(document: object): ImageData | undefined {
  const { values, shown } = read(document);
  return shown
    .filter(({ kind, readerText }) => kind === 'image' && readerText !== false)
    .map(({ name }) => values[name])
    .find((value): value is ImageData => isObject(value) && isObject(value.asset));
}

/** The pattern leaves single spaces alone, as a long text has thousands. */
const oneLine = (text: string) => text.replace(/\s{2,}|[^\S ]/g, ' ').trim();

/** A summary never reads further. */
const summaryReach = 320;

/** The first text that is not blank, cut to what search engines show. */
export function summary(...texts: unknown[]): string | undefined {
  const text = texts.map((text) => oneLine(plainText(text))).find(Boolean);
  if (!text || text.length <= 200) return text;
  return `${[...text.slice(0, summaryReach)]
    .slice(0, 160)
    .join('')
    .replace(/[.,;:]? \S{0,30}$/, '')}…`;
}

/** As much of some rich text as a summary needs. */
function startOf(blocks: Fields[]): string {
  let text = '';
  for (const block of blocks) {
    text = oneLine(`${text} ${spansText(block)}`);
    if (text.length > summaryReach) break;
  }
  return text;
}

/** Whether a document has values, such as a price, that only its page can put into words. */
export const hasFacts = (document: object): boolean =>
  documentPieces(document).some(({ kind }) => kind === 'fact');

/**
 * The start of a document's first running text, or else of the blocks that it embeds, such as a
 * shared section's. An embedded document's own fields are about that document.
 */
export function descriptionOf(document: object): string | undefined {
  let shared: string | undefined;
  for (const piece of documentPieces(document)) {
    const text = summary(
      piece.kind === 'richText' ? startOf(piece.blocks) : piece.kind === 'paragraph' && piece.text,
    );
    if (text && !piece.borrowed) return text;
    if (text && piece.borrowed === 'block') shared ??= text;
  }
  return shared;
}
