// Runs a migration with Sanity's library, and keeps its mutations. The library's own `run` would
// send them as they come, with no look at revisions, and only over HTTPS to a project's host.
import { isObject, type Fields } from '@repo/core/json';
import { isDoc, mapObjects, type Doc } from '@repo/lake/document';
import type { SanityClient } from '@sanity/client';
import { collectMigrationMutations, type Mutation } from '@sanity/migrate';
import { SanityEncoder, type Mutation as Encodable } from '@sanity/mutate';
import { hash } from 'node:crypto';
import type { Write } from '../changes/mutations.ts';
import { messageOf } from '../command.ts';
import { contextFor, copyOf } from './context.ts';
import type { NamedMigration } from './load.ts';
import { isMarked } from './scope.ts';

/** Writes that are made together or not at all. */
export interface Group {
  /** The document that the migration was at. None before or after its loop over `documents()`. */
  source: string | undefined;
  writes: Write[];
}

function isWrite(value: unknown): value is Write {
  if (!isObject(value)) return false;
  const target = value.patch ?? value.delete;
  return isObject(target) ? typeof target.id === 'string' : isDoc(Object.values(value)[0]);
}

/**
 * Gives new documents the id, and items of arrays the `_key`, that Sanity would pick at random.
 * These are the same on every run, so a repeat finds its own work done.
 */
function encode(mutation: Mutation, seed: string): Write[] {
  let count = 0;
  const fresh = () => hash('sha1', `${seed} ${count++}`);
  const named: Mutation =
    mutation.type === 'create' && /^$|\.$/.test(mutation.document._id ?? '')
      ? {
          type: 'createIfNotExists',
          document: { ...mutation.document, _id: (mutation.document._id ?? '') + fresh() },
        }
      : mutation;
  // The encoder also takes a range in a path, which its types leave out.
  const raw = SanityEncoder.encodeAll([named as Encodable]);
  // Through JSON, as on the way to Sanity: `set(undefined)` sets nothing.
  const encoded: Fields[] = JSON.parse(JSON.stringify(raw));
  return encoded.map((each) => {
    const write = mapObjects(each, (object, inArray) =>
      inArray && !object._key ? { ...object, _key: fresh().slice(0, 12) } : object,
    );
    if (isWrite(write)) return write;
    throw new Error(`This mutation lacks an id or a _type: ${JSON.stringify(write).slice(0, 200)}`);
  });
}

/** What a migration wants written, in order, given these documents. */
export async function collect(
  migration: NamedMigration,
  documents: Doc[],
  client: SanityClient,
  isDryRun: () => boolean,
): Promise<Group[]> {
  const groups: Group[] = [];
  let current: Group | undefined;
  let last: string | undefined;
  const uses = new Map<string, number>();

  /** Depends on no other document, as a second run may be given fewer documents. */
  function seedOf(mutation: Mutation): string {
    const key = hash('sha1', JSON.stringify([migration.name, current?.source, mutation]));
    uses.set(key, (uses.get(key) ?? 0) + 1);
    return `${key} ${uses.get(key)}`;
  }

  async function* iterate<T>(): AsyncGenerator<T> {
    try {
      for (const doc of documents) {
        if (isMarked(doc, migration.name)) continue;
        current = { source: (last = doc._id), writes: [] };
        yield copyOf(doc);
      }
      last = undefined;
    } finally {
      current = undefined;
    }
  }

  // An empty list means every type in Sanity's command, and none to its node handlers.
  const definition = { ...migration, documentTypes: undefined };
  const context = contextFor(client, documents, isDryRun);
  try {
    for await (const yielded of collectMigrationMutations(definition, iterate, context)) {
      for (const change of [yielded].flat()) {
        const group: Group = current ?? { source: undefined, writes: [] };
        if (groups.at(-1) !== group) groups.push(group);
        for (const mutation of change?.type === 'transaction' ? change.mutations : [change]) {
          if (!/^(create|patch|delete)/.test(mutation?.type)) {
            throw new Error(`It gave ${JSON.stringify(mutation)}, which is not a mutation.`);
          }
          for (const write of encode(mutation, seedOf(mutation))) group.writes.push(write);
        }
      }
    }
  } catch (cause) {
    const place = last ? ` at ${last}` : '';
    throw new Error(`The migration failed${place}: ${messageOf(cause)}`, { cause });
  }
  return groups;
}
