// Content that shows a block at its most typical, made from the schema.
import type { Fields } from '@repo/core/json';
import { defaultLocale, home, pathOf, settingsId, siteName } from '@repo/site';
import { fieldsOf, isText, membersOf, typeNames, typeOf, type Shape } from '@repo/site/model';

type Document = Fields & { _id: string; _type: string };

/** The ids of the uploads that fields point to. */
export interface Assets {
  images: string[];
  file: string;
}

interface Place {
  assets: Assets;
  /** The position in the nearest list, by which its items differ. */
  index: number;
  above: Shape[];
}

/** The id of the block on its page. */
export const anchor = 'thumbnail';

const count = 3;
const times = <Item>(length: number, make: (index: number) => Item) =>
  Array.from({ length }, (_, index) => make(index));
const pick = <Item>(items: Item[], index: number) => items[index % items.length];

const lines = ['Lorem ipsum', 'Dolor sit amet', 'Magna aliqua'];
const sentence = 'Ut enim ad minim veniam, quis nostrud exercitation ullamco laboris.';

/** Half of the documents are still to come, for a block that shows only those. */
const dayOf = (index: number) => `${index < count ? 2025 : 2045}-05-1${index}`;

const reference = (_ref?: string) => _ref && { _type: 'reference', _ref, _weak: true };
const idOf = (type: string, index: number) => `${type.replaceAll('.', '-')}-${index}`;
const has = (shape: Shape, name: string) => fieldsOf(shape).some((field) => field.name === name);

function paragraph(style: string, text: string): Fields {
  return { _type: 'block', style, markDefs: [], children: [{ _type: 'span', _key: 'a', text }] };
}

function fieldValues(shape: Shape, place: Place): Fields {
  const fields = fieldsOf(shape);
  // A link or a video takes one of several sources, and a URL is the plainest.
  const hasUrl = fields.some(({ kind }) => kind === 'url');
  const isSpare = ({ name, kind, link }: Shape) =>
    name === 'blockOptions' || (hasUrl && (kind === 'file' || link));
  const above = [...place.above, shape];
  return Object.fromEntries(
    fields
      .filter((field) => !isSpare(field))
      .map((field) => [field.name, valueOf(field, { ...place, above })]),
  );
}

function itemsOf(list: Shape, place: Place): unknown[] {
  const members = membersOf(list);
  if (members.some(({ kind }) => kind === 'block')) {
    const text = paragraph('normal', `${sentence} ${sentence}`);
    const owner = place.above.at(-1);
    const start = owner && has(owner, 'heading') ? [] : [paragraph('h2', lines.join(' ')), text];
    return [...start, text];
  }
  const isShort = members.length > 1 || members[0]?.is.includes('link');
  const above = [...place.above, list];
  return times(isShort ? 2 : count, (index) => {
    const member = pick(members, index);
    return member && valueOf(member, { ...place, index, above });
  }).filter((item) => item !== undefined);
}

/** Undefined for what cannot be made up, such as a reference to another dataset. */
function valueOf(shape: Shape, place: Place): unknown {
  const { assets, index, above } = place;
  const { kind, list, initialValue, placeholder } = shape;
  if (shape.is.length > 1 && above.some(({ type }) => type === shape.type)) return;
  const isInList = above.some((outer) => outer.kind === 'array');
  const object = (more?: Fields) => ({
    _type: above.at(-1)?.kind === 'array' ? shape.name : shape.type,
    ...more,
    ...fieldValues(shape, place),
  });

  if (list && kind === 'array') return list.slice(0, count);
  if (list) return isInList ? pick(list, index) : (initialValue ?? list[0]);
  if (initialValue !== undefined) return initialValue;
  switch (kind) {
    case 'string':
      return placeholder ?? (isText(shape) ? pick(lines, index) : undefined);
    case 'text':
      return placeholder ?? sentence;
    case 'number':
      return Number(placeholder) || count;
    case 'boolean':
      return isInList && index === 1;
    case 'date':
      return dayOf(index);
    case 'datetime':
      return `${dayOf(index)}T12:00:00Z`;
    case 'url':
      return placeholder ?? 'https://example.com';
    case 'email':
      return placeholder ?? 'name@example.com';
    case 'slug':
      return { _type: 'slug', current: `example-${index}` };
    case 'geopoint':
      return { _type: 'geopoint', lat: 51.5, lng: 0 };
    case 'image':
      return object({ asset: reference(pick(assets.images, index)) });
    case 'file':
      return object({ asset: reference(assets.file) });
    case 'object':
      return object();
    case 'reference':
      return reference(shape.to?.[0] && idOf(shape.to[0], index));
    case 'array':
      return itemsOf(shape, place).map((item, at) =>
        typeof item === 'object' ? { _key: `item${at}`, ...item } : item,
      );
  }
}

/** The page's list of blocks, and the blocks that it takes. */
function pageBuilder(): { field: string; blocks: Shape[] } {
  const page = typeOf(home.type);
  for (const field of page ? fieldsOf(page) : []) {
    const blocks = membersOf(field).filter((member) => has(member, 'blockOptions'));
    if (blocks.length > 0) return { field: field.name, blocks };
  }
  throw new Error(`The type "${home.type}" has no list of blocks with \`blockOptions\`.`);
}

function pageFor(name: string, fields?: Fields): Document {
  const slug = { _type: 'slug', current: `thumbnail-${name.toLowerCase().replace(/\W/g, '-')}` };
  return { _id: slug.current, _type: home.type, title: name, slug, ...fields };
}

/** The path of each block's page, by the block's name. */
export function examplePaths(): Map<string, string> {
  const pathFor = (name: string) => pathOf(pageFor(name), defaultLocale) ?? '';
  return new Map(pageBuilder().blocks.map(({ name }) => [name, pathFor(name)]));
}

/** A page for each block, and a few documents of each type for it to refer to or to query. */
export function exampleContent(assets: Assets): Document[] {
  const { field, blocks } = pageBuilder();
  const pages = blocks.map((block) => {
    const values = fieldValues(block, { assets, index: 0, above: [] });
    const example = { _key: 'a', _type: block.name, ...values, blockOptions: { anchor } };
    return pageFor(block.name, { [field]: [example] });
  });

  // Neither a redirect, which has no text for readers, nor what a plugin keeps.
  const types = typeNames
    .filter((name) => name !== home.settings && !name.includes('.'))
    .flatMap((name) => typeOf(name) ?? [])
    .filter(({ kind, readerText }) => kind === 'document' && readerText !== false);
  const others = types.flatMap((type) =>
    times(2 * count, (index) => ({
      ...fieldValues(type, { assets, index, above: [] }),
      _id: idOf(type.name, index),
      _type: type.name,
      language: defaultLocale,
      seo: undefined,
    })),
  );
  const settings = { _id: settingsId(defaultLocale), _type: home.settings, siteName };
  return JSON.parse(JSON.stringify([settings, ...pages, ...others]));
}
