// What `blockOptions: { hidden, anchor, tone }` means, so that no block needs code for it.
import { plainText } from '@repo/core';
import { isObject, type Fields } from '@repo/core/json';
import {
  fieldOf,
  fieldsOf,
  isText,
  membersOf,
  typeNames,
  typeOf,
  type Shape,
} from '@repo/site/model';
import type { Ids } from './ids.ts';

export function isHidden(value: unknown): boolean {
  return isObject(value) && isObject(value.blockOptions) && value.blockOptions.hidden === true;
}

/** What a type holds, at any depth. A named type is looked at on its own, and may contain itself. */
function inside(shape: Shape): Shape[] {
  const parts = [...fieldsOf(shape), ...membersOf(shape)];
  return parts.flatMap((part) => [part, ...(typeOf(part.type) ? [] : inside(part))]);
}

const isBlock = (shape: Shape) => !!fieldOf(shape, 'blockOptions');
const types = typeNames.flatMap((name) => typeOf(name) ?? []);
const shapes = types.flatMap(inside);
const namesOf = (some: Shape[]) => new Set(some.map(({ name }) => name));
const lists = namesOf(shapes.filter((shape) => membersOf(shape).some(isBlock)));
const singles = namesOf(shapes.filter(isBlock));
const blockFields = namesOf([...types, ...shapes].flatMap(fieldsOf).filter(isBlock));
/** A filter makes null of what is no list, and a function's argument need not be one. */
const notLists = namesOf(shapes.filter((shape) => membersOf(shape).length === 0));

/**
 * GROQ to stand for a field's name and the `[`, `|`, `{`, `.` or `)` after it, if the field holds blocks.
 * A query may pick a block's fields by hand, and its result then cannot say which block was hidden.
 */
export function withoutHidden(name: string, step: string): string | undefined {
  if (step === '{') {
    if (lists.has(name) || singles.has(name)) {
      return `${name}{ blockOptions.hidden == true => { blockOptions },`;
    }
  } else if (step === '.') {
    if (blockFields.has(name))
      return `${name}{ blockOptions, blockOptions.hidden != true => { ... } }.`;
  } else if (lists.has(name) && !(step === ')' && notLists.has(name))) {
    return `${name}[blockOptions.hidden != true]${step}`;
  }
}

/** The ids of the blocks that have an anchor. A hidden block gets none, so that a copy of it can. */
export function anchorsIn(
  value: unknown,
  ids: Ids,
  found = new Map<unknown, string | undefined>(),
) {
  if (Array.isArray(value)) for (const item of value) anchorsIn(item, ids, found);
  if (!isObject(value) || isHidden(value)) return found;
  const anchor = isObject(value.blockOptions) && value.blockOptions.anchor;
  if (anchor) found.set(value, ids.forAnchor(plainText(anchor)));
  for (const name in value) anchorsIn(value[name], ids, found);
  return found;
}

/** A block's options as a view can use them, whatever was stored. A tone that is gone is none. */
export function optionsOf(block: Fields, anchor: string | undefined): Fields {
  const options = isObject(block.blockOptions) ? block.blockOptions : {};
  const tones = fieldOf(fieldOf(typeOf(block._type), 'blockOptions'), 'tone')?.list;
  return {
    ...options,
    hidden: isHidden(block),
    anchor,
    tone: tones?.find((tone) => tone === options.tone),
  };
}

/** Gives a block the id for its heading, which is its `heading` or else a first field of one line. */
export function addHeadingId(block: Fields, ids: Ids): void {
  const type = typeOf(block._type);
  if (!type || !fieldOf(type, 'blockOptions') || isHidden(block)) return;
  const field = fieldOf(type, 'heading') ?? fieldsOf(type)[0];
  const text = field?.kind === 'string' && isText(field) && plainText(block[field.name]).trim();
  if (text) block._headingId = ids.forText(text);
}
