import { mapObjects, referencesIn, type Doc } from '@repo/lake/document';
import type { SanityClient } from '@sanity/client';
import { messageOf } from '../command.ts';
import { progress } from '../terminal.ts';
import { batchesOf } from './batches.ts';
import { likelyIdOf, type Assets } from './find-assets.ts';
import { refuse, type Entry } from './read-documents.ts';
import { bytesOf } from './sanity-limits.ts';

function targetsOf(doc: Doc): string[] {
  return referencesIn(doc).flatMap(({ id, weak }) => (weak ? [] : id));
}

/** Refuses strong references to nothing now, which the dataset would refuse halfway through. */
export function checkReferences(entries: Entry[], existing: Set<string>, assets: Assets): void {
  const ids = new Set(entries.map(({ doc }) => doc._id));
  for (const asset of assets.values()) ids.add(likelyIdOf(asset));
  const problems = entries.flatMap(({ doc, line }) =>
    targetsOf(doc)
      .filter((id) => !ids.has(id) && !existing.has(id))
      .map((id) => `Line ${line}: "${id}" is referenced, but is not in the file or the dataset`),
  );
  refuse(problems, 'Add the missing documents, or give the references "_weak": true.');
}

/** Each document after those that it references, except within a cycle. */
function inReferenceOrder(documents: Doc[]): Doc[] {
  const unvisited = new Map(documents.map((doc) => [doc._id, doc]));
  const ordered: Doc[] = [];
  // Not recursive, because a chain of references can be longer than the call stack.
  const stack: (string | Doc)[] = [...unvisited.keys()].reverse();
  for (let next = stack.pop(); next; next = stack.pop()) {
    if (typeof next !== 'string') {
      ordered.push(next);
      continue;
    }
    const doc = unvisited.get(next);
    if (!doc) continue;
    unvisited.delete(next);
    stack.push(doc);
    for (const id of targetsOf(doc)) stack.push(id);
  }
  return ordered;
}

/**
 * Writes each document once and whole, so that it keeps its dates and an interrupted import can be
 * repeated. (`@sanity/import` writes without references and assets, and patches them in later.)
 */
export async function writeDocuments(
  client: SanityClient,
  documents: Doc[],
  existing: Set<string>,
  replace: boolean,
): Promise<void> {
  const report = progress('Writing documents', documents.length);
  const pending = new Set(documents.map(({ _id }) => _id).filter((id) => !existing.has(id)));
  let done = 0;

  async function write(batch: Doc[], overwrite: boolean): Promise<void> {
    const mutations = batch.map((doc) =>
      overwrite ? { createOrReplace: doc } : { createIfNotExists: doc },
    );
    await client.mutate(mutations, { returnDocuments: false }).catch((cause: unknown) => {
      const state = `The import stopped after ${done} of ${documents.length} documents`;
      throw new Error(`${state}, and can be repeated: ${messageOf(cause)}`, { cause });
    });
  }

  // Only a cycle that spans batches needs a second write, with weak references in the first.
  const weakened: Doc[] = [];
  function withoutPendingTargets(doc: Doc): Doc {
    if (!targetsOf(doc).some((id) => pending.has(id))) return doc;
    weakened.push(doc);
    return mapObjects(doc, (object) =>
      pending.has(String(object._ref)) ? { ...object, _weak: true } : object,
    );
  }

  for (const batch of batchesOf(inReferenceOrder(documents), bytesOf)) {
    for (const { _id } of batch) pending.delete(_id);
    await write(batch.map(withoutPendingTargets), replace);
    report((done += batch.length));
  }
  for (const batch of batchesOf(weakened, bytesOf)) await write(batch, true);
}
