// Walks a document beside its type in the schema.
import { isObject } from '@repo/lake/document';
import { timeZone } from '@repo/site';
import { fieldsOf, membersOf, type Shape } from '@repo/site/model';
import { readDate } from './dates.ts';
import { readBoolean, readNumber } from './spelled-values.ts';

export interface Findings {
  /** The value is imported as it is. */
  differs?(problem: string): void;
  mended?(note: string): void;
  refused?(problem: string): void;
  /** Sees each value first, and can give it the form that is stored. Empty values then stay, as null. */
  expand?(value: unknown, shape: Shape, path: string): unknown;
}

/** What JSON calls the value of each of Sanity's types. Any other is an object. */
const jsonTypes: Record<string, string> = {
  ...Object.fromEntries(['text', 'url', 'email', 'date', 'datetime'].map((k) => [k, 'string'])),
  ...Object.fromEntries(['string', 'number', 'boolean', 'array'].map((kind) => [kind, kind])),
};
/** The fields that Sanity itself adds, by the kind of object, or by name for a span. */
const ownFields: Record<string, string[]> = {
  image: ['asset', 'media', 'hotspot', 'crop'],
  file: ['asset', 'media'],
  slug: ['current', 'source'],
  geopoint: ['lat', 'lng', 'alt'],
  block: ['level'],
  span: ['marks'],
};
const stamps = ['_createdAt', '_updatedAt'].map((name): Shape => {
  return { name, type: 'datetime', kind: 'datetime', is: [] };
});

export const ownFieldsOf = ({ kind, name }: Shape): string[] =>
  ownFields[kind] ?? ownFields[name] ?? [];
export const expectedOf = ({ kind }: Shape): string => jsonTypes[kind] ?? 'object';
const jsonTypeOf = (value: unknown) => (Array.isArray(value) ? 'array' : typeof value);

/** Converts text to the field's type. Null for an empty cell, and undefined if it is ambiguous. */
function fromText(text: string, { kind }: Shape): unknown {
  if (!text.trim()) return null;
  if (kind === 'boolean') return readBoolean(text);
  if (kind === 'number') return readNumber(text);
  if (kind === 'slug') return { _type: 'slug', current: text.trim() };
}

function fitDate(value: unknown, kind: 'date' | 'datetime', path: string, found: Findings) {
  if (typeof value === 'string' && !value.trim()) return null;
  const reading = readDate(value, kind, timeZone);
  if ('problem' in reading) found.refused?.(`${path}: ${JSON.stringify(value)} ${reading.problem}`);
  else if (reading.value !== value)
    found.mended?.(`${path} is not an ISO date${kind === 'date' ? '' : ' in UTC'}`);
  return 'value' in reading ? reading.value : value;
}

function fitItem(item: unknown, members: Shape[], path: string, found: Findings): unknown {
  const fitting = members.filter((member) => expectedOf(member) === jsonTypeOf(item));
  const member = isObject(item)
    ? fitting.find(({ name }) => name === (item._type ?? 'object'))
    : fitting[0];
  if (member || !isObject(item) || fitting.length === 0) {
    const shape = member ?? members[0];
    return shape ? fit(item, shape, path, found) : item;
  }
  found.differs?.(`${path} cannot have the _type ${JSON.stringify(item._type)}`);
  return item;
}

/** A copy of an object, with each value converted to its field's type where that is unambiguous. */
export function fitFields(
  object: Record<string, unknown>,
  shape: Shape,
  path: string,
  found: Findings,
): Record<string, unknown> {
  const fields = [...fieldsOf(shape), ...stamps];
  const own = ownFieldsOf(shape);
  const entries = Object.entries(object).flatMap(([name, value]) => {
    const field = fields.find((each) => each.name === name);
    if (!field && !name.startsWith('_') && !own.includes(name)) {
      found.differs?.(`${path}.${name} is not in the schema`);
    }
    const fitted = field ? fit(value, field, `${path}.${name}`, found) : value;
    return fitted === null && value !== null && !found.expand ? [] : [[name, fitted]];
  });
  return Object.fromEntries(entries);
}

function fit(given: unknown, shape: Shape, path: string, found: Findings): unknown {
  const { kind, list } = shape;
  const value = found.expand ? found.expand(given, shape, path) : given;
  if (value === null) return value;
  if (kind === 'date' || kind === 'datetime') return fitDate(value, kind, path, found);

  const [type, expected] = [jsonTypeOf(value), expectedOf(shape)];
  if (type !== expected) {
    const isText = typeof value === 'string' || (kind === 'boolean' && type === 'number');
    const read = isText ? fromText(String(value), shape) : undefined;
    const problem = `${path} has the type ${type}, and the schema expects ${expected}`;
    if (read === undefined) found.differs?.(problem);
    else found.mended?.(problem);
    return read === undefined ? value : read;
  }
  if (Array.isArray(value)) {
    return value.map((item) => fitItem(item, membersOf(shape), `${path}[]`, found));
  }
  if (isObject(value)) {
    if ([undefined, shape.name, ...shape.is, kind].some((name) => name === value._type)) {
      return fitFields(value, shape, path, found);
    }
    found.differs?.(`${path} cannot have the _type ${JSON.stringify(value._type)}`);
  } else if (list && !list.some((choice) => choice === value)) {
    found.differs?.(`${path} is not one of ${list.join(', ')}`);
  }
  return value;
}
