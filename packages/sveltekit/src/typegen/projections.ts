import { readModel, type Model, type Route, type Shape } from '@repo/site/shapes';
import type { LoadedSchema } from './load-schema.ts';
import { segmentsOf } from './patterns.ts';

/** GROQ cannot recurse, so a type that contains itself is written out this many times. */
const maxNesting = 3;

const address = '"slug": slug.current, language';

const imageParts = 'crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } }';
const fileParts = { url: 'url', name: 'originalFilename', size: 'size', extension: 'extension' };

// The API stores whatever it is given, null items too.
const objectsOnly = '[defined(_type) || defined(_key)]';

interface Place {
  /** The types of the objects around this one. */
  around: string[];
  isEmbedded: boolean;
}

const top: Place = { around: [], isEmbedded: false };
const list = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join(', ');
const isType = (types: string[]) => types.map((type) => `_type == "${type}"`).join(' || ');

/** An image's own alternative text, or else the one from Media, unless it is `decorative`. */
function altOf(fields: Shape[]): string {
  const [alt, decorative] = ['alt', 'decorative'].map((name) =>
    fields.find((field) => field.name === name),
  );
  const inMedia = decorative ? 'select(decorative != true => asset->altText)' : 'asset->altText';
  return `"alt": ${alt ? `coalesce(alt, ${inMedia})` : inMedia}`;
}

/** Writes the GROQ that fetches each type with its references and assets resolved. */
export function createProjector(
  model: Model,
  routes: Record<string, Route>,
  home: LoadedSchema['home'],
) {
  const { typeOf, fieldsOf, membersOf, titleOf, translationsOf } = readModel(model);
  const isHome = `count(*[_type == "${home.settings}" && ${home.field}._ref == ^._id]) > 0`;

  /** For the start of a projection: the fields that the patterns name. Empty if there is no pattern. */
  const segments = Object.entries(routes)
    .map(([type, { pattern }]) => {
      const own = segmentsOf(model, type, pattern);
      return own ? `_type == "${type}" => { ${own} }, ` : '';
    })
    .join('');

  /** What the route table needs to give a document's path. */
  const target = `${segments}_type, ${address}, "isHome": select(_type == "${home.type}" => ${isHome}, false)`;

  /** The same without `_type`, for a document whose type is known. */
  const targetOf = ({ name }: Shape) =>
    list(
      segmentsOf(model, name, routes[name]?.pattern),
      `${address}, "isHome": ${name === home.type && isHome}`,
    );

  /** The published translations of a document, from the Translations menu. */
  const translations = `"translations": *[_type == "translation.metadata" && references(^._id)][0].translations[].value->{ ${target}, seo{ noIndex, canonical } }`;

  /** A document's field, in the reader's language if the document has it in several. */
  function valueOf(document: Shape, { name }: Shape): string {
    const { list, fields = [] } = translationsOf(document) ?? {};
    const isTranslated = name !== 'language' && fields.includes(name);
    return isTranslated ? `coalesce(${list}[language == $locale][0].${name}, ${name})` : name;
  }

  /** `key: value`, with the projection that the value needs. */
  function attribute(key: string, value: string, field: Shape, place: Place): string {
    if (field.fetch === false) return `"${key}": null`;
    if (field.link) return `"target": ${value}->{ ${target} }`;
    return `${key === value ? '' : `"${key}": `}${value}${suffix(field, place)}`;
  }

  /** The dereference or projection after a value. Empty if the stored value will do. */
  function suffix(field: Shape, place: Place): string {
    if (field.kind === 'reference') return `->{ ${referenced(field, place)} }`;
    if (field.kind === 'array') return items(membersOf(field), place);
    const inside = objectFields(field, place);
    return inside === '...' ? '' : `{ ${inside} }`;
  }

  function objectFields(object: Shape, { around, isEmbedded }: Place): string {
    const { kind, type } = object;
    if (typeOf(type) && around.filter((outer) => outer === type).length >= maxNesting) {
      return `_type, "_tooDeep": "${type}"`;
    }
    const place = { around: [...around, type], isEmbedded };
    const own = fieldsOf(object);
    const fields = own.map((field) => attribute(field.name, field.name, field, place));
    if (kind === 'image') {
      const others = fields.filter((text) => text !== 'alt' && text !== 'decorative');
      // An `alt` that has a projection, or is not fetched, stays as it is.
      const isSpecial = own.some(({ name }, at) => name === 'alt' && fields[at] !== name);
      return list('_type', !isSpecial && altOf(own), ...others, imageParts);
    }
    if (kind !== 'file') return list('...', ...fields.filter((text, i) => text !== own[i]?.name));
    const parts = Object.entries(fileParts).map(([key, part]) => `"${key}": asset->${part}`);
    return list('_type', ...parts, ...fields);
  }

  /** The inside of a projection for the items of a list. One of an unknown type keeps only that. */
  function itemFields(members: Shape[], place: Place): string {
    const cases = members.map((member, index) => {
      const fields =
        member.kind === 'reference'
          ? `...@->{ ${referenced(member, place)} }`
          : objectFields(member, place);
      // A list of one type needs no `_type` in its items, and may be given a second type later.
      const type =
        index === 0 && member.kind === 'object' ? `coalesce(_type, "${member.name}")` : '_type';
      return members.length > 1 ? `${type} == "${member.name}" => { ${fields} }` : fields;
    });
    return list('_key', members.length > 1 && '_type', ...cases);
  }

  function items(members: Shape[], place: Place): string {
    const [first] = members;
    const references = members.filter(({ kind }) => kind === 'reference');
    if (first && references.length === members.length) {
      return `[]->{ ${referenced({ ...first, to: references.flatMap(({ to = [] }) => to) }, place)} }`;
    }
    if (members.length === 1 && first?.name === 'span') return '';
    if (!members.some(({ kind }) => /^(object|block|image|file)$/.test(kind))) return '';
    const intact = references.length > 0 ? '[!defined(_ref) || defined(@->_id)]' : '';
    return `${objectsOnly}${intact}{ ${itemFields(members, place)} }`;
  }

  function referenced({ to = [], embed }: Shape, place: Place): string {
    const fieldsFor = (document: Shape) =>
      embed && !place.isEmbedded
        ? ownFields(document, { around: [], isEmbedded: true })
        : flatFields(document);
    const documents = to.flatMap((type) => typeOf(type) ?? []);
    const groups = [...Map.groupBy(documents, fieldsFor)];
    const cases = groups.map(([fields, documents]) =>
      groups.length > 1 ? `${isType(documents.map(({ name }) => name))} => { ${fields} }` : fields,
    );
    return list('"_ref": _id, _id, _type', ...cases);
  }

  /** Enough of a document for a link or a card. */
  function flatFields(document: Shape): string {
    const pick = (key: string, field?: Shape) =>
      field ? attribute(key, valueOf(document, field), field, top) : `"${key}": null`;
    const named = (key: string, kinds: string[]) =>
      pick(
        key,
        fieldsOf(document).find(({ name, kind }) => name === key && kinds.includes(kind)),
      );
    const title = pick('title', titleOf(document));
    if (!routes[document.name]) return title;
    return list(
      title,
      targetOf(document),
      named('excerpt', ['string', 'text']),
      named('mainImage', ['image']),
    );
  }

  function ownFields(document: Shape, place: Place): string {
    const route = routes[document.name];
    const replaced = [translationsOf(document)?.list, ...(route ? ['slug', 'language'] : [])];
    const fields = fieldsOf(document)
      .filter(({ name }) => !replaced.includes(name))
      .map((field) => attribute(field.name, valueOf(document, field), field, place));
    return list(route && targetOf(document), ...fields);
  }

  /** The inside of a projection for a named type, or for its items if it is a list. */
  function fieldsFor(type: Shape): string {
    if (type.kind === 'array') return itemFields(membersOf(type), top);
    if (type.kind !== 'document') return objectFields(type, top);
    const isTaken = fieldsOf(type).some(({ name }) => name === 'translations');
    return list(
      '_id, _type, _createdAt, _updatedAt',
      ownFields(type, top),
      routes[type.name]?.translated && !isTaken && translations,
    );
  }

  /** One expression that gives a field of whichever routed document it is asked about. */
  function ofRouted(choose: (document: Shape, route: Route) => Shape | undefined): string {
    const cases = Object.entries(routes).flatMap(([type, route]) => {
      const document = typeOf(type);
      const field = document && choose(document, route);
      return field ? `_type == "${type}" => ${valueOf(document, field)}` : [];
    });
    return cases.length > 0 ? `select(${list(...cases)})` : 'null';
  }

  return { fieldsFor, ofRouted, segments, target, translations };
}
