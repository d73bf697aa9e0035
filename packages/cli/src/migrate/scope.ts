// Which documents a migration is given.
import { itemsOf } from '@repo/core/json';
import type { Doc } from '@repo/lake/document';
import type { SanityClient } from '@sanity/client';
import { evaluate, parse, type ExprNode } from 'groq-js';
import { documentsWith, pagesOf } from '../changes/read.ts';
import { messageOf } from '../command.ts';
import { isContent } from '../content-filter.ts';
import type { NamedMigration } from './load.ts';

/** Whether a document lists the migration in `_migrations`, the field that Sanity's docs use. */
export const isMarked = (doc: Doc | undefined, name: string): boolean =>
  itemsOf(doc?._migrations).includes(name);

const ofTypes = (types: string[]): string =>
  types.length > 0 ? '_type in $types' : '!(_id in path("_.**"))';
const isOffered = (doc: Doc): boolean => isContent(doc) && !/^(_|scheduler?)\./.test(doc._id);

/** The documents of the migration's types, with drafts and the versions in releases. */
export async function readDocuments(
  client: SanityClient,
  { documentTypes: types = [] }: NamedMigration,
): Promise<Doc[]> {
  const pages = await Array.fromAsync(pagesOf(client, ofTypes(types), { types }));
  return pages.flat().filter(isOffered);
}

/** Those that the migration has yet to see, beyond the `known` ids. */
export async function readNewcomers(
  client: SanityClient,
  migration: NamedMigration,
  known: Set<string>,
): Promise<Doc[]> {
  const { name, documentTypes: types = [] } = migration;
  const ids = await client.fetch<string[]>(`*[${ofTypes(types)}]._id`, { types });
  const found = await documentsWith(
    client,
    ids.filter((id) => !known.has(id)),
  );
  const unmarked = [...found.values()].filter((doc) => isOffered(doc) && !isMarked(doc, name));
  return inScope(unmarked, migration);
}

/** As in Sanity's own command, `filter` sees one document at a time, and so has no joins. */
export async function inScope(documents: Doc[], migration: NamedMigration): Promise<Doc[]> {
  const { filter, documentTypes: types = [] } = migration;
  let tree: ExprNode;
  try {
    tree = parse(`*[${filter || 'true'}\n]`);
  } catch (cause) {
    throw new Error(`The filter "${filter}" is not GROQ: ${messageOf(cause)}`, { cause });
  }
  const chosen: Doc[] = [];
  for (const doc of documents) {
    if (types.length > 0 && !types.includes(doc._type)) continue;
    const matches = await evaluate(tree, { dataset: [doc] });
    if (itemsOf(await matches.get()).length > 0) chosen.push(doc);
  }
  return chosen;
}
