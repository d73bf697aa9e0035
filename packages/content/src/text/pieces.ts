import { plainText } from '@repo/core';
import { isObject, itemsOf, type Fields } from '@repo/core/json';
import { fieldsOf, isText, membersOf, typeOf, type Shape } from '@repo/site/model';
import { isHidden } from '../read/block-options.ts';

/** The types that are shown as one thing, and not field by field. */
const wholes = ['link', 'video', 'code', 'table'] as const;

/** Something that a reader sees. `depth` counts the lists of objects around it. */
export type Piece = {
  depth: number;
  /** Set if it is from an embedded document: one of that document's own fields, or one of its blocks. */
  borrowed?: 'field' | 'block';
} & (
  | { kind: 'heading' | 'line' | 'paragraph'; text: string }
  | { kind: 'richText'; blocks: Fields[] }
  | { kind: (typeof wholes)[number] | 'image' | 'file'; value: Fields }
  /** A reference to embed, in a document as it is stored. */
  | { kind: 'embed'; id: string }
  /** A value such as a price. Only the page knows whether it shows that, and in which words. */
  | { kind: 'fact' }
);

/** The text of a block of rich text. */
export function spansText({ children }: Fields): string {
  const spans = itemsOf(children).filter((child) => isObject(child) && child._type === 'span');
  return spans.map((span) => plainText(isObject(span) && span.text)).join('');
}

/** Which of a list's members an item is. Undefined if the schema no longer has its type. */
function memberFor(item: unknown, members: Shape[]): Shape | undefined {
  if (!isObject(item)) return members.find(isText);
  if (item._ref) return members.find(({ kind }) => kind === 'reference');
  return members.find(({ name }) => name === (item._type ?? name));
}

function* listPieces(items: unknown[], list: Shape, depth: number): Generator<Piece> {
  const members = membersOf(list);
  const isRichText = members.some(({ kind }) => kind === 'block');
  // Neighbouring blocks stay together, as they may form a list.
  let blocks: Fields[] = [];
  function* flush(): Generator<Piece> {
    if (blocks.length > 0) yield { kind: 'richText', blocks, depth };
    blocks = [];
  }
  const notes: Piece[] = [];
  for (const item of items) {
    const member = memberFor(item, members);
    if (!member) continue;
    if (member.kind === 'block' && isObject(item)) {
      blocks.push(item);
      // Objects within a line, and annotations, can have text of their own.
      const children = itemsOf(item.children).filter(
        (child) => isObject(child) && child._type !== 'span',
      );
      const markDefs = itemsOf(item.markDefs);
      if (children.length + markDefs.length === 0) continue;
      notes.push(...fieldPieces({ children, markDefs }, fieldsOf(member), depth));
      continue;
    }
    yield* flush();
    yield* piecesOf(item, member, isRichText ? depth : depth + 1, !isRichText);
  }
  yield* flush();
  yield* notes;
}

/** The pieces of some of an object's fields, in the schema's order. */
export function* fieldPieces(object: Fields, fields: Shape[], depth: number): Generator<Piece> {
  for (const field of fields) yield* piecesOf(object[field.name], field, depth);
}

function isFact({ kind, list, link, embed, readerText }: Shape, depth: number): boolean {
  // In a block, these are its settings.
  if (list || kind === 'boolean') return depth === 0;
  return /^(number|date|datetime|reference)$/.test(kind) && readerText !== false && !link && !embed;
}

function* embeddedPieces(document: Fields, type: Shape, depth: number): Generator<Piece> {
  for (const piece of fieldPieces(document, fieldsOf(type), depth)) {
    yield { ...piece, borrowed: piece.borrowed ?? (piece.depth > depth ? 'block' : 'field') };
  }
}

function* piecesOf(value: unknown, shape: Shape, depth: number, isItem = false): Generator<Piece> {
  if (value === undefined || value === null) return;
  if (isFact(shape, depth)) return yield { kind: 'fact', depth };
  if (shape.readerText === false || isHidden(value)) return;
  if (isText(shape)) {
    const text = plainText(value).trim();
    if (text) yield { kind: shape.kind === 'text' ? 'paragraph' : 'line', text, depth };
  }
  if (shape.kind === 'array') yield* listPieces(itemsOf(value), shape, depth);
  if (!isObject(value)) return;

  if (shape.kind === 'reference') {
    const target = typeOf(value._type);
    if (!shape.embed) return;
    if (target) yield* embeddedPieces(value, target, Math.max(0, depth - 1));
    else yield { kind: 'embed', id: String(value._ref), depth };
    return;
  }

  // An annotation may be named `link` too, but is of the type `object`.
  const whole = wholes.find((type) => shape.is.includes(type));
  if (whole) return yield { kind: whole, value, depth };
  if (shape.kind === 'image' || shape.kind === 'file') {
    if (!value.asset && !value.url) return;
    yield { kind: shape.kind, value, depth };
  }

  // The Studio names an item of a list by its first field, too.
  const fields = fieldsOf(shape);
  const hasHeading = isItem && shape.kind === 'object' && fields[0]?.kind === 'string';
  for (const piece of fieldPieces(value, fields.slice(0, 1), depth)) {
    yield hasHeading && piece.kind === 'line' ? { ...piece, kind: 'heading' } : piece;
  }
  yield* fieldPieces(value, fields.slice(1), depth);
}

/** The cells of a table, row by row. */
export function cellsOf({ rows }: Fields): string[][] {
  return itemsOf(rows).map((row) => itemsOf(isObject(row) && row.cells).map(plainText));
}

/** The words of a piece, with a line for each paragraph. */
export function textOf(piece: Piece): string {
  if ('text' in piece) return piece.text;
  if (piece.kind === 'richText') return piece.blocks.map(spansText).join('\n');
  if (piece.kind === 'link') return plainText(piece.value.label);
  if (piece.kind === 'video') return plainText(piece.value.title);
  if (piece.kind === 'code')
    return [piece.value.filename, piece.value.code].map(plainText).join('\n');
  if (piece.kind !== 'table') return '';
  return cellsOf(piece.value)
    .map((cells) => cells.join(' · '))
    .join('\n');
}
