import { isObject, type Fields } from '@repo/core/json';
import type { Doc } from '@repo/lake/document';
import { isDeepStrictEqual } from 'node:util';

export interface Difference {
  /** Such as `blocks[_key=="a1"].heading`. */
  path: string;
  before: unknown;
  after: unknown;
}

/** A list's items by their `_key`, if each has one of its own. */
function byKey(list: unknown[]): Map<string, unknown> | undefined {
  const keyed = list.filter(isObject).filter(({ _key }) => typeof _key === 'string');
  const items = new Map(keyed.map((item) => [`_key==${JSON.stringify(item._key)}`, item]));
  return items.size === list.length ? items : undefined;
}

function inLists(before: unknown[], after: unknown[], path: string): Difference[] {
  const [old, now] = [byKey(before), byKey(after)];
  if (!old || !now) {
    if (before.length !== after.length) return [{ path, before, after }];
    return before.flatMap((item, index) => inValues(item, after[index], `${path}[${index}]`));
  }
  const items = [...new Set([...old.keys(), ...now.keys()])].flatMap((key) =>
    inValues(old.get(key), now.get(key), `${path}[${key}]`),
  );
  const order = (list: Map<string, unknown>) =>
    [...list.keys()].filter((key) => old.has(key) && now.has(key)).map((key) => key.slice(7, -1));
  if (isDeepStrictEqual(order(old), order(now))) return items;
  return [...items, { path: `${path}[]._key`, before: order(old), after: order(now) }];
}

function inObjects(before: Fields, after: Fields, prefix: string): Difference[] {
  const [old, now] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  return [...new Set([...old.keys(), ...now.keys()])].flatMap((name) =>
    inValues(old.get(name), now.get(name), prefix + name),
  );
}

function inValues(before: unknown, after: unknown, path: string): Difference[] {
  if (isDeepStrictEqual(before, after)) return [];
  if (isObject(before) && isObject(after)) return inObjects(before, after, `${path}.`);
  if (Array.isArray(before) && Array.isArray(after)) return inLists(before, after, path);
  return [{ path, before, after }];
}

/** The fields in which two states of a document differ, but for those that every write sets. */
export function differences(before: Doc | undefined, after: Doc | undefined): Difference[] {
  const all = inObjects(before ?? {}, after ?? {}, '');
  return all.filter(({ path }) => !['_id', '_rev', '_createdAt', '_updatedAt'].includes(path));
}
