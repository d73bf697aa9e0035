import type { Doc } from '@repo/lake/document';
import { strengthened, targetsOf, weakened } from '../changes/references.ts';
import type { Writer } from '../changes/writer.ts';
import { messageOf } from '../command.ts';
import { progress } from '../terminal.ts';
import { batchesOf } from './batches.ts';
import { likelyIdOf, type Assets } from './find-assets.ts';
import { refuse, type Entry } from './read-documents.ts';
import { bytesOf } from './sanity-limits.ts';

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

interface Options {
  /** The source's other documents, which the dataset has already. */
  kept?: Doc[];
  /** Ids that cannot be referred to, as they are gone or about to go. */
  absent?: Set<string>;
}

/**
 * Writes each document once and whole, so that it keeps its dates and an interrupted import can be
 * repeated. (`@sanity/import` patches references and assets in later, and checks no revision.)
 */
export async function writeDocuments(
  writer: Writer,
  documents: Doc[],
  { kept = [], absent = new Set() }: Options = {},
): Promise<void> {
  const report = progress('Writing documents', documents.length);
  const types = new Map([...kept, ...documents].map(({ _id, _type }) => [_id, _type]));
  const pending = new Set(documents.map(({ _id }) => _id).filter((id) => !writer.has(id)));
  // Only a cycle that spans batches needs a second write, which an earlier run may not have reached.
  const waiting = new Map(
    kept.map((doc) => [doc._id, targetsOf(doc).filter((id) => types.has(id))]),
  );
  let done = 0;

  function withoutMissingTargets(doc: Doc): Doc {
    const missing = targetsOf(doc).filter((id) => pending.has(id) || absent.has(id));
    waiting.set(doc._id, missing);
    return weakened(doc, new Map(missing.map((id) => [id, types.get(id)])));
  }

  try {
    for (const batch of batchesOf(inReferenceOrder(documents), bytesOf)) {
      for (const { _id } of batch) pending.delete(_id);
      await writer.write(batch.map((doc) => ({ createOrReplace: withoutMissingTargets(doc) })));
      report((done += batch.length));
    }
    const ids = [...waiting].flatMap(([id, targets]) => (targets.length > 0 ? id : []));
    await writer.update(ids, (doc) => {
      const targets = new Set(waiting.get(doc._id));
      return strengthened(doc, (id) => targets.has(id) && writer.has(id) && !absent.has(id));
    });
  } catch (cause) {
    const state = `The import stopped after ${done} of ${documents.length} documents`;
    throw new Error(`${state}, and can be repeated: ${messageOf(cause)}`, { cause });
  }
}
