// What the machinery needs for the rows of the route table that have a `pattern`.
import { segmentsIn, type Routable, type Route } from '@repo/core';
import { isObject, type Fields } from '@repo/core/json';
import {
  documentAt,
  isRoutedType,
  pathOf,
  routedTypes,
  routes,
  type Locale,
  type RoutedType,
} from '@repo/schema';
import type { SanityClient } from '@sanity/client';

function patternOf(type: unknown): string | undefined {
  const route: Route | undefined = isRoutedType(type) ? routes[type] : undefined;
  return route?.pattern;
}

/** Whether a type's URLs have segments before the slug. */
export const hasPattern = (type: unknown): boolean => segmentsIn(patternOf(type)).length > 0;

/** The fields that a type's pattern names, apart from the slug. */
export const patternFields = (type: unknown): string[] => [
  ...new Set(segmentsIn(patternOf(type)).flatMap(({ field }) => field ?? [])),
];

/** A document's path without its pattern's segments. It leads to the document, whatever they become. */
export const shortPathOf = (document?: Routable | null, locale?: Locale): string | undefined =>
  pathOf(document && { ...document, _segments: {} }, locale);

export interface Address {
  type: RoutedType;
  slug: string;
  locale: Locale;
}

/** The documents that could be at a path: under an empty `base`, a page and then one with a pattern. */
export const documentsAt = (path: string): Address[] =>
  routedTypes
    .flatMap((type) => documentAt(path, type) ?? [])
    .sort((a, b) => +hasPattern(a.type) - +hasPattern(b.type));

/** What `shortPathOf` gives for the document at a path. Undefined unless that has a pattern. */
export function shortPathAt(path: string): string | undefined {
  const found = documentsAt(path).find(({ type }) => hasPattern(type));
  if (!found) return;
  return pathOf({ _type: found.type, slug: found.slug, language: found.locale }, found.locale);
}

/** GROQ for the documents at a path, given `$defaultLocale`. Undefined if none can be there. */
export function filterAt(path: string): string | undefined {
  const filters = documentsAt(path).map(({ type, slug, locale }) => {
    const language = routes[type].translated && `coalesce(language, $defaultLocale) == "${locale}"`;
    return `_type == "${type}" && slug.current == ${JSON.stringify(slug)} && ${language || true}`;
  });
  return filters.length > 0 ? `(${filters.join(' || ')})` : undefined;
}

function idIn(value: unknown): string | undefined {
  const [first] = [value].flat();
  return isObject(first) && typeof first._ref === 'string' ? first._ref : undefined;
}

function entriesOf(document: Routable): [field: string, value: unknown][] {
  const fields: Fields = { ...document };
  return patternFields(document._type).map((field) => [field, fields[field]]);
}

/** The ids of the documents whose slugs are in a stored document's URL. */
export const parentIds = (document: Routable): string[] =>
  entriesOf(document).flatMap(([, value]) => idIn(value) ?? []);

/** A stored document with all that `pathOf` needs, as a query would give it. */
export function withParents<Stored extends Routable>(
  document: Stored,
  parents: ReadonlyMap<string, Routable>,
): Stored {
  if (document._segments || parentIds(document).length === 0) return document;
  const entries = entriesOf(document).map(([field, value]) => {
    const id = idIn(value);
    return [field, id ? { slug: parents.get(id)?.slug } : value];
  });
  return { ...document, _segments: Object.fromEntries(entries) };
}

/** What `withParents` takes. With no ids it asks nothing. */
export async function fetchParents(
  client: Pick<SanityClient, 'fetch'>,
  ids: string[],
  perspective: 'drafts' | 'published' = 'drafts',
): Promise<Map<string, Routable>> {
  if (ids.length === 0) return new Map();
  const query = '*[_id in $ids]{ _id, slug }';
  const found = await client.fetch<(Routable & { _id: string })[]>(query, { ids }, { perspective });
  return new Map(found.map((parent) => [parent._id, parent]));
}

/** `withParents` for one document, whose parents it fetches. */
export const placed = async <Stored extends Routable>(
  client: Pick<SanityClient, 'fetch'>,
  document: Stored,
  perspective?: 'drafts' | 'published',
): Promise<Stored> =>
  withParents(document, await fetchParents(client, parentIds(document), perspective));
