// Gives what a feed says in a word or a cell the form that its field stores.
import { isObject, type Fields } from '@repo/core/json';
import { fieldsOf, membersOf, type Shape } from '@repo/site/model';
import { expectedOf, fitFields, ownFieldsOf } from '../import/field-values.ts';
import { readBoolean, readNumber } from '../import/spelled-values.ts';
import { isBlank, itemsIn, parsed } from './lists.ts';
import { joined, plainName, valueNamed } from './read-feed.ts';
import { richText } from './rich-text.ts';
import type { FindTargets } from './targets.ts';

/** Its message follows the value that is meant. */
class Unclear extends Error {}

interface Context {
  find: FindTargets;
  /** Collects the names that the schema does not have. */
  unknown: Set<string>;
}

/** The object under the schema's names. `Photo 1` and `Photo 2` are the items of `photos`. */
function named(object: Fields, shape: Shape, path: string, { unknown }: Context): Fields {
  const fields = fieldsOf(shape);
  const names = [...fields.map(({ name }) => name), ...ownFieldsOf(shape)];
  const result: Fields = {};
  for (const [key, value] of Object.entries(object)) {
    const plain = plainName(key);
    const isExact = key.startsWith('_') || names.includes(key);
    const name = isExact ? key : names.find((each) => plainName(each) === plain);
    const [, stem = '', index = ''] = /^(.*\D)(\d+)$/.exec(plain) ?? [];
    const list = fields.find(
      (each) => each.kind === 'array' && [stem, `${stem}s`].includes(plainName(each.name)),
    );
    if (name && (isExact || isObject(value) !== isObject(object[name]) || !(name in object)))
      result[name] = joined(result[name], value);
    else if (list && !(list.name in object))
      result[list.name] = { ...Object(result[list.name]), [index]: value };
    else if (path || plain !== 'id') unknown.add(`${path}.${key}`.slice(1));
  }
  return result;
}

function toReference(
  value: unknown,
  shape: Shape,
  find: (text: string) => string[],
): Fields | null {
  const given = isObject(value) ? value : {};
  const word = isObject(value) ? (value._ref ?? valueNamed(value, '_id')) : value;
  if (word !== undefined && isBlank(word)) return null;
  if (typeof word !== 'string' && typeof word !== 'number') throw new Unclear('names no document');
  const isWeak = shape.weak || (given._weak && !given._strengthenOnPublish);
  const [_ref = isWeak && given._ref, ...others] = find(String(word).trim());
  const types = shape.to?.join(' or ');
  if (!_ref) throw new Unclear(`is not the id, slug or title of any ${types}`);
  if (others.length > 0) throw new Unclear(`is ambiguous. Write the id: ${_ref} or ${others[0]}`);
  return { _key: given._key, _ref, _weak: isWeak || undefined };
}

function toAsset(value: unknown, { kind }: Shape): Fields | null {
  const { url, src, ...fields } = isObject(value) ? value : { url: value };
  if (url === undefined && src === undefined) return fields;
  if (isBlank(url ?? src)) return null;
  const text = String(url ?? src)
    .trim()
    .replace(/^\/\//, 'https://');
  if (/^(image|file)-[\da-f]{40}-[\w-]+$/.test(text)) {
    return { ...fields, asset: { _type: 'reference', _ref: text } };
  }
  const path = text
    .replace(/^\.[/\\]/, '')
    .split(/[/\\]/)
    .map(encodeURIComponent)
    .join('/');
  return {
    ...fields,
    _sanityAsset: `${kind}@${/^\w+:\/\//.test(text) ? text : `file://./${path}`}`,
  };
}

function toPoint(value: unknown): Fields | null {
  const [lat, lng, more] = isObject(value)
    ? [value.lat ?? value.latitude, value.lng ?? value.lon ?? value.longitude]
    : String(value).split(/\s*;\s*|,\s+|(?<=\.\d+),|\s+/);
  if (isBlank(lat) && isBlank(lng)) return null;
  // Degrees have no thousands, so 50.846 is clear.
  const [north = NaN, east = NaN] = [lat, lng].map((each) =>
    Number(String(each).replace(',', '.') || NaN),
  );
  if (more || Array.isArray(value) || !(Math.abs(north) <= 90 && Math.abs(east) <= 180)) {
    throw new Unclear('is not a latitude and a longitude. Write it like 50.85, 4.35');
  }
  return { lat: north, lng: east, alt: isObject(value) ? value.alt : undefined };
}

/** One of the field's choices, by its value or else its title, in any case, or with spaces for hyphens. */
function chosen(value: unknown, { list, titles }: Shape): unknown {
  if (typeof value !== 'string' || !list || list.includes(value)) return value;
  const fold = (text: unknown) =>
    String(text)
      .normalize()
      .trim()
      .toLowerCase()
      .replace(/(?<=\p{L})[\s_-](?=\p{L})/gu, '');
  const byValue = list.filter((choice) => fold(choice) === fold(value));
  const byTitle = list.filter((choice) => fold(titles?.[String(choice)] ?? choice) === fold(value));
  const [only, other] = byValue.length > 0 ? byValue : byTitle;
  return only !== undefined && other === undefined ? only : value;
}

function toList(value: unknown, shape: Shape): unknown[] {
  const members = membersOf(shape);
  const block = members.find(({ kind }) => kind === 'block');
  if (block && typeof value === 'string') return richText(value, block, members);
  const items = itemsIn(value, members);
  if (!items) throw new Unclear('is not a clear list. Put | between its items');
  return items.map((item) => {
    const fitting = members.filter((member) =>
      isObject(item)
        ? expectedOf(member) === 'object' && [undefined, member.kind].includes(Object(item)._type)
        : expectedOf(member) !== 'object',
    );
    if (!isObject(item) && fitting.length === 0 && members.length > 1) {
      throw new Unclear(`could be any of ${members.map(({ name }) => name).join(', ')}`);
    }
    const [only, other] = fitting;
    if (!isObject(item)) return chosen(item, shape);
    const isTyped = members.some(({ name }) => name === (item._type ?? 'object'));
    return only && !other && !isTyped ? { ...item, _type: only.name } : item;
  });
}

function toPlain(given: unknown, shape: Shape): unknown {
  const { kind } = shape;
  const isText = kind === 'string' || kind === 'text';
  const value = chosen(isText && typeof given === 'number' ? String(given) : given, shape);
  if (typeof value === 'string' && kind === 'number' && readNumber(value) === undefined) {
    const isTwofold = /\d[.,]\d{3}(?!\d)/.test(value);
    throw new Unclear(
      `is ${isTwofold ? 'ambiguous' : 'not a number'}. Write it like 1234 or 1234.5`,
    );
  }
  if (typeof value === 'string' && kind === 'boolean' && readBoolean(value) === undefined) {
    throw new Unclear('is neither true nor false');
  }
  return value;
}

/** A row's fields as they are stored. An empty one is null, and an upload is a `_sanityAsset`. */
export function fitRow(
  row: Fields,
  document: Shape,
  context: Context,
): { fields: Fields; problems: string[] } {
  const problems: string[] = [];
  const refused = (problem: string) => void problems.push(problem.replace(/^\.|\[\]/g, ''));
  const fields = named(row, document, '', context);

  function toObject(value: unknown, shape: Shape): unknown {
    const { kind, to = [] } = shape;
    if (kind === 'reference')
      return toReference(value, shape, (text) => context.find(text, to, fields.language));
    if (kind === 'image' || kind === 'file') return toAsset(value, shape);
    if (kind === 'geopoint') return toPoint(value);
    if (kind !== 'slug') return value;
    const current = isObject(value) ? value.current : value;
    if (isBlank(current)) return null;
    if (typeof current === 'object') throw new Unclear('is not a slug');
    return { current: String(current).trim() };
  }

  function expand(given: unknown, shape: Shape, path: string): unknown {
    // In rich text and in a table's cells, white space counts.
    if (/\.(children\[\]\.text|cells\[\])$/.test(path)) return given;
    if (isBlank(given)) return null;
    try {
      const expected = expectedOf(shape);
      if (expected === 'array') return toList(parsed(given), shape);
      if (expected !== 'object') return toPlain(given, shape);
      const object = toObject(parsed(given), shape);
      if (!isObject(object)) return object;
      const type = path.endsWith('[]') ? shape.name : shape.type;
      const _type = object._type && object._type !== shape.kind ? object._type : type;
      return {
        ...named(object, shape, path, context),
        _type: _type === 'object' ? undefined : _type,
      };
    } catch (error) {
      if (!(error instanceof Unclear)) throw error;
      refused(`${path}: ${JSON.stringify(given).slice(0, 100)} ${error.message}`);
      return null;
    }
  }

  const own = Object.fromEntries(Object.entries(fields).filter(([name]) => !name.startsWith('_')));
  return {
    fields: fitFields(own, document, '', { differs: refused, refused, expand }),
    problems,
  };
}
