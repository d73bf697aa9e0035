// The schema as plain data. `pnpm typegen` writes it, and this file says how to read it.
export type { Route } from '@repo/core';

/** A type, a field or a member of a list. */
export interface Field {
  name?: string;
  /** One of Sanity's types, or one of the model's. */
  type: string;
  fields?: Field[];
  of?: Field[];
  to?: string[];
  weak?: boolean;
  list?: (string | number | boolean)[];
  /** What the Studio calls each value of `list` that has a title. */
  titles?: Record<string, string>;
  initialValue?: string | number | boolean;
  /** An example of a value, which the Studio shows in an empty input. */
  placeholder?: string;
  /** Whether the Studio always refuses to publish without it. */
  required?: boolean;
  readerText?: boolean;
  embed?: boolean;
  link?: boolean;
  fetch?: boolean;
  /** The field that the Studio shows as a document's title. */
  titleField?: string;
}

export type Model = Record<string, Field>;

/** A field together with what it inherits from its type. */
export interface Shape extends Field {
  /** Its `_type` as a member of a list, or its key in an object. */
  name: string;
  /** The one of Sanity's types that it comes down to, such as `image` for a `figure`. */
  kind: string;
  /** Every type from its own down to its kind. */
  is: string[];
}

/** A function that works out each answer once. Every render reads the model hundreds of times. */
function once<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, make(key));
    return known.get(key) as Value;
  };
}

/** The functions that read a model. Their answers are shared, and not to be changed. */
export function readModel(model: Model) {
  const definitionOf = (type: unknown): Field | undefined =>
    typeof type === 'string' && Object.hasOwn(model, type) ? model[type] : undefined;

  const shapeOf = once((field: Field): Shape => {
    const definition = definitionOf(field.type);
    const base = definition && shapeOf(definition);
    const [name, kind] = [field.name ?? field.type, base?.kind ?? field.type];
    const shape = { ...base, ...field, name, kind, is: [field.type, ...(base?.is ?? [])] };
    // A list names a document type where it means a reference to one.
    if (base?.kind === 'document') {
      Object.assign(shape, {
        name: field.name ?? 'reference',
        kind: 'reference',
        to: [field.type],
      });
    }
    return shape;
  });

  /** The named type, or undefined if the schema has none such. */
  function typeOf(type: unknown): Shape | undefined {
    const definition = definitionOf(type);
    return definition && shapeOf(definition);
  }

  const fieldsOf = once(({ fields = [], kind }: Shape): Shape[] => {
    // An image's alternative text ends up in an attribute.
    const isAlt = ({ name }: Shape) => kind === 'image' && name === 'alt';
    return fields.map(shapeOf).map((each) => (isAlt(each) ? { ...each, readerText: false } : each));
  });

  const namedFields = once((shape: Shape) => new Map(fieldsOf(shape).map((it) => [it.name, it])));
  const fieldOf = (shape: Shape | undefined, name: string): Shape | undefined =>
    shape && namedFields(shape).get(name);

  const membersOf = once(({ of = [] }: Shape): Shape[] => of.map(shapeOf));

  /** The field that names a document: the one that the Studio shows, or else the likeliest. */
  const titleOf = once((document: Shape): Shape | undefined => {
    const texts = fieldsOf(document).filter(({ kind }) => kind === 'string' || kind === 'text');
    const named = (name?: string) => texts.find((field) => field.name === name);
    return named('title') ?? named(document.titleField) ?? named('name') ?? texts.find(isText);
  });

  /** The list in which a document that every locale shares has its other languages' words. */
  function translationsOf(document: Shape): { list: string; fields: string[] } | undefined {
    for (const list of fieldsOf(document)) {
      const member = membersOf(list).find(({ name }) => name === 'translation');
      const fields = member && fieldsOf(member).map(({ name }) => name);
      if (fields?.includes('language')) return { list: list.name, fields };
    }
  }

  return { typeOf, fieldOf, fieldsOf, membersOf, titleOf, translationsOf };
}

/** Whether a field is plain text that readers see. */
export function isText({ kind, readerText }: Shape): boolean {
  return (kind === 'string' || kind === 'text') && readerText !== false;
}
