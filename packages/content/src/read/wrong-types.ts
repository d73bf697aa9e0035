// A write through the API, or an import from another schema, can put an object or a list where the
// schema has a plain value. A view would print `[object Object]`, so it gets null.
import { isObject, itemsOf, type Fields } from '@repo/core/json';
import {
  fieldOf,
  fieldsOf,
  membersOf,
  titleOf,
  typeNames,
  typeOf,
  type Shape,
} from '@repo/site/model';
import { parse } from 'groq-js';
import { LRUCache } from 'lru-cache';

const plainKinds = new Set('string text url email number boolean date datetime'.split(' '));

const types = typeNames.flatMap((name) => typeOf(name) ?? []);

/** Where a query selects no `_type`, only title fields can be checked. */
const titles = types.flatMap((type) => (type.kind === 'document' && titleOf(type)) || []);
const anyDocument: Shape = { name: '', type: '', kind: 'document', is: [], fields: titles };

/** A plugin's types, such as `media.tag`, whose `name` is a slug, say nothing of the site's queries. */
const ownTypes = types.filter(({ name }) => !name.includes('.'));

const richNames = new Set<unknown>(
  ownTypes.flatMap(fieldsOf).flatMap(({ name, kind }) => (plainKinds.has(kind) ? [] : name)),
);

/** Whether an expression is meant to give a plain value: a constant, or a field that is no object. */
function isPlain(node: unknown, name: unknown): boolean {
  if (!isObject(node)) return false;
  const all = (nodes: unknown[]) => nodes.every((each) => isPlain(each, name));
  if (node.type === 'FuncCall') return node.name === 'coalesce' && all(itemsOf(node.args));
  if (node.type === 'Select')
    return all([...itemsOf(node.alternatives), node.fallback ?? []].flat());
  if (node.type === 'SelectAlternative') return all([node.value]);
  if (node.type === 'AccessAttribute') return node.name === name || !richNames.has(node.name);
  return node.type === 'Value';
}

function madeIn(node: unknown, names = new Set<unknown>()): Set<unknown> {
  if (typeof node !== 'object' || node === null) return names;
  const { type, name, value } = node as Fields;
  if (type === 'ObjectAttributeValue' && !isPlain(value, name)) names.add(name);
  for (const child of Object.values(node)) madeIn(child, names);
  return names;
}

/** The names that a query gives values of its own, as in `"excerpt": body[0...1]`. */
const madeNames = new LRUCache<string, Set<unknown>>({
  max: 500,
  memoMethod(query) {
    try {
      // The parser wants numbers in a slice.
      return madeIn(parse(query.replace(/\$\w+/g, '0')));
    } catch {
      return new Set([...query.matchAll(/"(\w+)"\s*:/g)].map(([, name]) => name));
    }
  },
});

const reported = new LRUCache<string, true>({ max: 1000 });

function report(id: unknown, { name, kind }: Shape): void {
  const where = `"${name}"${typeof id === 'string' ? ` of ${id}` : ''}`;
  if (!reported.get(where)) console.error(`${where} is not a ${kind}, and is treated as missing.`);
  reported.set(where, true);
}

/** A query's result with null for each such value. What has none is the same object. */
export function withoutWrongTypes(result: unknown, query: string): unknown {
  function check(value: unknown, shape: Shape | undefined, id: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (shape && plainKinds.has(shape.kind)) {
      if (madeNames.memo(query).has(shape.name)) return value;
      report(id, shape);
      return null;
    }
    if (isObject(value)) return checkFields(value, shape, value._id ?? id);

    const members = shape?.kind === 'array' ? membersOf(shape) : [shape];
    const memberOf = (item: unknown) =>
      members.find((each) => members.length === 1 || (isObject(item) && each?.name === item._type));
    const items = itemsOf(value).map((item) => check(item, memberOf(item), id));
    return itemsOf(value).some((item, at) => item !== items[at]) ? items : value;
  }

  function checkFields(object: Fields, given: Shape | undefined, id: unknown): Fields {
    const expected = given?.kind === 'reference' ? typeOf(given.to?.[0]) : given;
    const shape = typeOf(object._type) ?? expected;
    let copy: Fields | undefined;
    for (const name in object) {
      const value = object[name];
      if (typeof value !== 'object' || value === null) continue;
      // What wraps documents, as `{"posts": *[…]}` does, is no type of the schema.
      const field = fieldOf(shape, name) ?? (shape === anyDocument ? shape : undefined);
      const checked = check(value, field, id);
      if (checked !== value) (copy ??= { ...object })[name] = checked;
    }
    return copy ?? object;
  }

  return check(result, anyDocument, undefined);
}
