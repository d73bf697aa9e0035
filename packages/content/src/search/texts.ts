import { isObject, itemsOf, type Fields } from '@repo/core/json';
import { isGuarded, pathOf, type Locale } from '@repo/site';
import {
  fieldsOf,
  membersOf,
  translationsOf,
  typeNames,
  typeOf,
  type Shape,
} from '@repo/site/model';
import { documentPieces, titleText } from '../text/documents.ts';
import { fieldPieces, textOf, type Piece } from '../text/pieces.ts';

interface Text {
  text: string;
  /** The ids of the documents whose text counts as this one's. */
  embeds: string[];
}

/** What search reads of a stored document. */
export interface Texts {
  /** Its own page, if it has one that is open to all. */
  page?: Text & { title: string };
  /** What it adds to a page that embeds it. */
  embedded: string;
}

function embeddedBy(shape: Shape): string[] {
  if (shape.embed) return shape.to ?? [];
  // A named type is looked at on its own, and may contain itself.
  const inside = [...fieldsOf(shape), ...membersOf(shape)];
  return inside.filter((each) => each.embed || !typeOf(each.type)).flatMap(embeddedBy);
}

/** The types of document that some field embeds. */
export const embeddable = typeNames.flatMap((name) => typeOf(name) ?? []).flatMap(embeddedBy);

/** A document that every locale shares, in one of them. */
function inLanguage(document: Fields, locale: Locale): Fields {
  const type = typeOf(document._type);
  const { list } = (type && translationsOf(type)) ?? {};
  if (!list) return document;
  const own = itemsOf(document[list]).find((each) => isObject(each) && each.language === locale);
  const words = Object.entries(own ?? {}).filter(
    ([key, value]) => key[0] !== '_' && value !== null,
  );
  return { ...document, ...Object.fromEntries(words), [list]: undefined };
}

function join(pieces: Piece[]): Text {
  return {
    text: pieces.map(textOf).filter(Boolean).join('\n'),
    embeds: pieces.flatMap((piece) => (piece.kind === 'embed' ? piece.id : [])),
  };
}

export function textsOf(stored: Fields, locale: Locale): Texts {
  const document = inLanguage(stored, locale);
  const type = typeOf(document._type);
  const all =
    type && embeddable.includes(type.name) ? [...fieldPieces(document, fieldsOf(type), 0)] : [];
  const path = pathOf(document, locale);
  const page =
    path && !isGuarded(path)
      ? { title: titleText(document), ...join([...documentPieces(document)]) }
      : undefined;
  return { page, embedded: join(all).text };
}
