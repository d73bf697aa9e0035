// What `blockOptions: { hidden, anchor, tone }` means, so that no block needs code for it.
import { plainText } from '@repo/core';
import { isObject, type Fields } from '@repo/core/json';
import { fieldsOf, isText, typeOf, type Shape } from '@repo/site/model';
import type { Ids } from './ids.ts';

function fieldOf(shape: Shape | undefined, wanted: string): Shape | undefined {
  return shape && fieldsOf(shape).find(({ name }) => name === wanted);
}

export function isHidden(value: unknown): boolean {
  return isObject(value) && isObject(value.blockOptions) && value.blockOptions.hidden === true;
}

/** The ids of the blocks that have an anchor. A hidden block gets none, so that a copy of it can. */
export function anchorsIn(
  value: unknown,
  ids: Ids,
  found = new Map<unknown, string | undefined>(),
) {
  if (typeof value !== 'object' || value === null || isHidden(value)) return found;
  const { anchor } = Object(Object(value).blockOptions);
  if (anchor) found.set(value, ids.forAnchor(plainText(anchor)));
  for (const child of Object.values(value)) anchorsIn(child, ids, found);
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
