// What a query needs to be purged by. Some of it is known before it runs. The rest, such as which
// author `author->name` reached, is found by probes: GROQ that runs beside the query.
import { anyType, tag } from './names.ts';
import type { Lookup, Selection } from './selection.ts';

/** A tag, or a probe. Past the limit of tags, one with a `type` can give way to that type's. */
export type Need = { tag: string; type?: string } | string;

/** The fields that are read of a document. */
export type Fields = Set<string>;
export const wholeDocument = '*';

export const isProbe = (need: Need): need is string => typeof need === 'string';

/** As a GROQ array. A known tag is JSON, and so a probe that finds itself. */
export const printNeeds = (needs: Need[]): string =>
  `[${[...new Set(needs.map((need) => (isProbe(need) ? need : JSON.stringify(need))))]}]`;

/** Finds the document in scope. */
export const documentProbe = '{"id": _id, "type": _type}';

/** Finds the target of the reference in scope, which has an id even while it dangles. */
export const referenceProbe = (kind: 'id' | 'address'): string =>
  `{"${kind}": _ref, "type": @->_type}`;

/** For documents that no probe can find: a change to these fields, in any one of the type. */
export function fieldNeeds(type: string, fields: Fields): Need[] {
  if (!fields.has(wholeDocument)) {
    return [...fields].map((name) => ({ tag: tag.field(type, name), type }));
  }
  if (type !== anyType) return [{ tag: tag.type(type) }];
  throw new Error('it reads whole documents of any type. Name a `_type`, or the fields to read');
}

export function lookupNeeds(
  kind: 'lookup' | 'match',
  { types }: Selection,
  { field, values }: Lookup,
): Need[] {
  return types.flatMap((type): Need[] =>
    typeof values === 'string'
      ? [`{"${kind}": "${field}", "type": ${JSON.stringify(type)}, "is": ${values}}`]
      : values.map((value) => ({ tag: tag[kind](type, field, value), type })),
  );
}
