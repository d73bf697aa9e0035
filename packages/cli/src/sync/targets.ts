// Finds the document that a cell names.
import { slugOf } from '@repo/core';
import { publishedIdOf, type Doc } from '@repo/lake/document';
import { defaultLocale } from '@repo/site';
import { fieldsOf, membersOf, titleOf, typeOf, type Shape } from '@repo/site/model';
import type { SanityClient } from '@sanity/client';
import { isPublished } from '../content-filter.ts';

/** The ids of the documents of these types that a text can mean. */
export type FindTargets = (text: string, types: string[], language: unknown) => string[];

export function titleFieldOf(type: string): string {
  const shape = typeOf(type);
  return (shape && titleOf(shape)?.name) ?? 'title';
}

function targetTypesOf(document: Shape): string[] {
  const shapes = new Set([document]);
  for (const shape of shapes) {
    const inner = shape.kind === 'reference' ? [] : [...fieldsOf(shape), ...membersOf(shape)];
    for (const each of inner) shapes.add(each);
  }
  return [...new Set([...shapes].flatMap(({ to = [] }) => to))];
}

const folded = (text: string): string => text.normalize().toLowerCase();

/** Those that pass, unless none does. */
function preferring(documents: Doc[], isBetter: (doc: Doc) => boolean): Doc[] {
  return documents.some(isBetter) ? documents.filter(isBetter) : documents;
}

/** Looks by id, then by slug, then by title, in the dataset and among the feed's own `rows`. */
export async function readTargets(
  client: SanityClient,
  document: Shape,
  rows: Doc[],
): Promise<FindTargets> {
  const types = targetTypesOf(document);
  const fields = new Set(['_id', '_type', 'slug', 'language', ...types.map(titleFieldOf)]);
  const query = `*[_type in $types]{ ${[...fields].join(', ')} }`;
  const all = [...(await client.fetch<Doc[]>(query, { types })), ...rows];
  const byId = Map.groupBy(all, ({ _id }) => publishedIdOf(_id));
  const bySlug = Map.groupBy(all, (doc) => folded(slugOf(doc) ?? ''));
  const byTitle = Map.groupBy(all, (doc) => folded(String(doc[titleFieldOf(doc._type)] ?? '')));

  return (text, to, language) => {
    const found =
      [byId.get(text), bySlug.get(folded(text)), byTitle.get(folded(text))]
        .map((group = []) => group.filter(({ _type }) => to.includes(_type)))
        .find((group) => group.length > 0) ?? [];
    const live = preferring(found, isPublished);
    const own = preferring(
      live,
      (doc) => (doc.language || defaultLocale) === (language || defaultLocale),
    );
    return [...new Set(own.map(({ _id }) => publishedIdOf(_id)))];
  };
}
