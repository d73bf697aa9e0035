// Makes a value for any field of the schema, by its type.
import { fieldsOf, isText, membersOf, type Shape } from '@repo/site/model';
import { hash } from 'node:crypto';
import { file, image } from './assets.ts';
import { ref, type Fields } from './documents.ts';

/** A string that was made up, and where it stands. No two are alike. */
export interface Word {
  text: string;
  /** Names of fields, and positions in lists. */
  path: (string | number)[];
  /** The shapes on the way to it, and its own. */
  shapes: Shape[];
}

export interface Filling {
  /** Makes these values differ from those of another document, or another version. */
  seed: string;
  /** What every word starts with. */
  prefix: string;
  /** The id that a reference leads to, given the types that it allows. */
  target(types: string[], choice: number): string | undefined;
  /** Collects what was made, for tests that look for it. */
  words: Word[];
  embeds: string[];
  /** Other content than the usual. `choice` is a number that follows from the seed and the place. */
  override?: {
    lacks(field: Shape, choice: number): boolean;
    text(choice: number): string;
    image(): Fields;
    /** The length of a list, given how many lists it is in, itself included. */
    count(depth: number): number;
  };
}

/** Where a URL field leads. The tests' browser cannot reach it. */
const elsewhere = 'https://elsewhere.example';

/** Every field of an object, filled in. */
export function fieldValues(
  shape: Shape,
  filling: Filling,
  path: Word['path'] = [],
  above: Shape[] = [],
): Fields {
  const entries = fieldsOf(shape).map((field) => [
    field.name,
    valueOf(field, filling, [...path, field.name], above),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Undefined for what cannot be made up, such as a reference to another dataset. */
function valueOf(shape: Shape, filling: Filling, path: Word['path'], above: Shape[]): unknown {
  const { kind, list, initialValue } = shape;
  // A type may contain itself, and is then left out the second time round.
  const isNamed = shape.is.length > 1;
  if (isNamed && above.filter(({ type }) => type === shape.type).length > 1) return;

  const shapes = [...above, shape];
  const digest = hash('sha1', `${filling.seed} ${path.join('.')}`);
  const choice = parseInt(digest.slice(0, 6), 16);
  const letters = digest.slice(0, 7).replace(/\d/g, (digit) => 'ghijklmnop'.charAt(Number(digit)));
  const object = (more?: Fields) => ({
    _type: typeof path.at(-1) === 'number' ? shape.name : shape.type,
    ...more,
    ...fieldValues(shape, filling, path, shapes),
  });

  const { override } = filling;
  const isInParagraph = above.some((outer) => outer.kind === 'block');
  if (!isInParagraph && override?.lacks(shape, choice)) return;
  if (list && kind === 'array') return list.slice(0, 1);
  if (list) return list[choice % list.length];
  switch (kind) {
    case 'string':
    case 'text': {
      if (!isText(shape) && initialValue !== undefined) return initialValue;
      const text = override?.text(choice) ?? filling.prefix + letters;
      filling.words.push({ text, path, shapes });
      return text;
    }
    case 'number':
      return initialValue ?? 1 + (choice % 3);
    case 'boolean':
      return initialValue ?? false;
    case 'date':
      return `2020-01-1${choice % 10}`;
    case 'datetime':
      return `2020-01-1${choice % 10}T12:00:00Z`;
    case 'url':
      // A canonical URL would take the page out of the sitemap.
      return above.at(-1)?.type === 'seo' ? undefined : `${elsewhere}/${letters}`;
    case 'email':
      return `${letters}@elsewhere.example`;
    case 'slug':
      return { _type: 'slug', current: letters };
    case 'geopoint':
      return { _type: 'geopoint', lat: 1, lng: 2 };
    case 'image':
      return object(override?.image() ?? image);
    case 'file':
      return object(file);
    case 'object':
      return object();
    case 'reference': {
      const id = filling.target(shape.to ?? [], choice);
      const isRead = shapes.every(({ readerText }) => readerText !== false);
      if (id && shape.embed && isRead) filling.embeds.push(id);
      return id && ref(id, true);
    }
    case 'array':
      return itemsOf(shape, filling, path, shapes);
    case 'block':
      return paragraphOf(shape, filling, path, shapes);
  }
}

/** One item of each kind that a list takes, and two if it takes one kind only. */
function itemsOf(list: Shape, filling: Filling, path: Word['path'], shapes: Shape[]): unknown[] {
  const members = membersOf(list);
  // Two references could lead to one document, which `unique()` would refuse.
  const isShort =
    members.length === 1 &&
    members[0]?.kind !== 'reference' &&
    !shapes.some(({ kind }) => kind === 'block');
  const usual = isShort ? [...members, ...members] : members;
  const depth = shapes.filter(({ kind }) => kind === 'array').length;
  const length = shapes.some(({ kind }) => kind === 'block')
    ? undefined
    : filling.override?.count(depth);
  const chosen =
    length === undefined
      ? usual
      : Array.from({ length }, () => usual)
          .flat()
          .slice(0, length);
  const items: unknown[] = [];
  for (const member of chosen) {
    const item = valueOf(member, filling, [...path, items.length], shapes);
    if (item === undefined) continue;
    items.push(typeof item === 'object' ? { _key: `item${items.length}`, ...item } : item);
  }
  return items;
}

/** A paragraph with each of its inline objects, and a span for each of its annotations. */
function paragraphOf(block: Shape, filling: Filling, path: Word['path'], shapes: Shape[]): Fields {
  const lists = { ...block, fields: block.fields?.filter(({ type }) => type === 'array') };
  const { children, markDefs } = fieldValues(lists, filling, path, shapes);
  const spans = [markDefs].flat().map((_, index) => ({
    _key: `span${index}`,
    _type: 'span',
    text: ' and more',
    marks: [`item${index}`],
  }));
  return { _type: 'block', style: 'normal', markDefs, children: [children, spans].flat() };
}
