// Lays a feed's fields over a stored document. What is equal stays exactly as it is stored.
import { isObject, itemsOf, type Fields } from '@repo/core/json';
import { mapObjects } from '@repo/lake/document';
import { randomUUID } from 'node:crypto';
import { fingerprint } from '../changes/fingerprint.ts';

const withoutEmpty = (object: Fields): Fields =>
  Object.fromEntries(
    Object.entries(object).flatMap(([name, value]) => {
      if (value === null || value === undefined) return [];
      return [[name, Array.isArray(value) ? value.filter((item) => item !== null) : value]];
    }),
  );

/** Stands for a value, whatever its keys, and whether or not the targets of its references are there. */
export function printOf(value: unknown): string | undefined {
  const doc = { _id: '', _type: '', value };
  return fingerprint(
    mapObjects(doc, ({ _key, _weak, _strengthenOnPublish, ...rest }) => withoutEmpty(rest)),
  );
}

const assetOf = ({ asset }: Fields): unknown => (isObject(asset) ? asset._ref : undefined);

/** What makes an item the same one, though an editor has added to it. */
const nameOf = (item: Fields): unknown =>
  item._ref ?? assetOf(item) ?? (item._type === 'translation' ? item.language : undefined);

const identityOf = (item: Fields): unknown => nameOf(item) ?? printOf(item);

const newKey = (): string => randomUUID().slice(-12);

function mergedList(stored: unknown, given: unknown[]): unknown[] {
  const olds = itemsOf(stored).filter(isObject);
  const unused = Map.groupBy(olds, identityOf);
  const keys = new Set(olds.map(({ _key }) => _key));
  return given.flatMap((item) => {
    if (!isObject(item)) return item === null ? [] : [item];
    const old = unused.get(identityOf(item))?.shift();
    if (old && (item._ref || !nameOf(item))) return old;
    if (old) return mergedFields(old, { ...item, _key: undefined });
    const _key = item._key && !keys.has(item._key) ? item._key : newKey();
    keys.add(_key);
    const filled = mapObjects(item, (object, inArray) =>
      withoutEmpty(inArray ? { ...object, _key: object._key ?? newKey() } : object),
    );
    return { ...withoutEmpty(filled), _key };
  });
}

function merged(stored: unknown, given: unknown): unknown {
  if (given === null) return stored === null ? null : undefined;
  if (Array.isArray(given)) {
    const list = mergedList(stored, given);
    return list.length > 0 || (Array.isArray(stored) && stored.length === 0) ? list : undefined;
  }
  if (!isObject(given)) return given;
  const old = isObject(stored) ? stored : {};
  if (given._ref) return old._ref === given._ref ? old : withoutEmpty(given);
  // The alt text and the hotspot of another image would be wrong.
  const isOther = given.asset && assetOf(given) !== assetOf(old);
  const result = mergedFields(isOther ? {} : old, given);
  return Object.keys(result).some((name) => !name.startsWith('_')) ? result : undefined;
}

/** Null removes a field, and one that `given` lacks stays. */
export function mergedFields(stored: Fields, given: Fields): Fields {
  const next = Object.entries(given).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, merged(stored[name], value)]],
  );
  const all = Object.entries({ ...stored, ...Object.fromEntries(next) });
  return Object.fromEntries(all.filter(([, value]) => value !== undefined));
}
