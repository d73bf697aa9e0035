import { isObject, itemsOf } from '@repo/core/json';
import { isDeepStrictEqual } from 'node:util';
import { addressFields, anyType, lookupFields, tag } from './names.ts';
import { isHidden } from './rules.ts';
import { slugKeys } from './slug-keys.ts';

export interface Document {
  _id: string;
  _type: string;
  _rev?: string;
  [field: string]: unknown;
}

/** The body of a webhook. `before` is null on create, and `after` on delete. */
export interface Change {
  before: Document | null;
  after: Document | null;
}

function referencesIn(value: unknown): string[] {
  if (!isObject(value)) return itemsOf(value).flatMap(referencesIn);
  const nested = Object.values(value).flatMap(referencesIn);
  return typeof value._ref === 'string' ? [value._ref, ...nested] : nested;
}

function lookupsOf(document: Document): [field: string, value: string][] {
  const own = lookupFields.flatMap((field): [string, string][] => {
    const value = field.split('.').reduce<unknown>((at, key) => isObject(at) && at[key], document);
    return typeof value === 'string' ? [[field, value]] : [];
  });
  return [...own, ...referencesIn(document).map((id): [string, string] => ['references', id])];
}

const slugOf = (document: Document) => new Map(lookupsOf(document)).get('slug.current');

function tagsOf({ before, after }: Change): string[] {
  const comesOrGoes = before?._type !== after?._type;
  const changed = Object.keys({ ...before, ...after }).filter(
    (name) => !isDeepStrictEqual(before?.[name], after?.[name]),
  );
  const isMoved = changed.some((name) => addressFields.includes(name));
  const [had, has] = [new Set(referencesIn(before)), new Set(referencesIn(after))];
  const relinked = [...(comesOrGoes ? had.union(has) : had.symmetricDifference(has))];
  const tags = [before, after]
    .filter((document) => document !== null)
    .flatMap((document) => [
      tag.id(document._id),
      ...(isMoved ? [tag.address(document._id)] : []),
      ...(isMoved && document === before ? [tag.addresses(document._type)] : []),
      ...(isMoved ? slugKeys(slugOf(document) ?? '').map(tag.near) : []),
      tag.type(document._type),
      ...[document._type, anyType].flatMap((type) => [
        ...(comesOrGoes ? [tag.members(type)] : []),
        ...(comesOrGoes && type !== anyType ? [] : changed.map((name) => tag.field(type, name))),
        ...relinked.map((id) => tag.match(type, 'references', id)),
        ...lookupsOf(document).map(([field, value]) => tag.lookup(type, field, value)),
      ]),
    ]);
  return [...tags, tag.anyChange];
}

/** The tags of everything that a change can affect. */
export function changeTags(change: Change): string[] {
  // For most queries, a document comes or goes with its `where`. Those of an archive see the edit.
  const [before = null, after = null] = [change.before, change.after].map((side) =>
    side && !isHidden(side) ? side : null,
  );
  const isFlipped = !before !== !change.before || !after !== !change.after;
  return [...new Set([...tagsOf(change), ...(isFlipped ? tagsOf({ before, after }) : [])])];
}
