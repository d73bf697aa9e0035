import { carrySchedules } from '@repo/core/schedules';
import { ClientError, type SanityClient } from '@sanity/client';
import { randomUUID } from 'node:crypto';
import { messageOf } from '../command.ts';
import { batchesOf } from '../import/batches.ts';
import { progress } from '../terminal.ts';
import { idOf, type Write } from './collect.ts';
import { idsOf, requestBytesOf, type Plan } from './plan.ts';
import { documentsWith } from './read.ts';
import type { Step } from './simulate.ts';

/** The revision that each document must be at, or undefined if it must not exist. */
type Revisions = Map<string, string | undefined>;

export interface Outcome {
  written: Set<string>;
  /** Edited meanwhile, or in one step with a document that was. */
  left: Set<string>;
  /** Why the writing stopped, if it did. */
  failure?: string;
}

/** The steps as one transaction, which fails if any of its documents is not as it was read. */
function guarded(steps: Step[], revisions: Revisions): Write[] {
  const locked = new Set<string>();
  return steps
    .flatMap(({ writes }) => writes)
    .flatMap((given): Write[] => {
      const id = idOf(given);
      const write =
        'patch' in given ? { patch: { ...given.patch, ifRevisionID: undefined } } : given;
      if (locked.has(id)) return [write];
      const ifRevisionID = revisions.get(id);
      if (!ifRevisionID && 'delete' in write) return [];
      locked.add(id);
      if (!ifRevisionID) return [{ create: Object.values(write)[0] }];
      // Only a patch takes a revision. This empty one is how the Studio locks a document too.
      return [{ patch: { id, ifRevisionID, unset: ['_revision_lock_pseudo_field_'] } }, write];
    });
}

/** Writes a plan in order, and leaves out each step that an edit has overtaken. */
export async function writePlan(client: SanityClient, { steps, changes }: Plan): Promise<Outcome> {
  const revisions: Revisions = new Map(changes.map(({ id, before }) => [id, before?._rev]));
  const [written, left, edited] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const report = progress('Writing changes', steps.length);

  function stillPossible(step: Step): boolean {
    // A step outside the loop over the documents, such as a last delete, may rest on any before it.
    const isBlocked =
      step.needs.some((id) => edited.has(id) || left.has(id)) || (!step.source && left.size > 0);
    if (isBlocked) for (const id of idsOf([step])) left.add(id);
    return !isBlocked;
  }

  async function write(batch: Step[]): Promise<void> {
    const possible = batch.filter(stillPossible);
    if (possible.length === 0) return;
    const [ids, mutations] = [idsOf(possible), guarded(possible, revisions)];
    // A revision is the id of the transaction that made it.
    const transactionId = randomUUID();
    const rewritten = ids.map((_id) => ({ _id, _rev: revisions.get(_id) }));
    try {
      const all = [...mutations, ...carrySchedules(rewritten, transactionId)];
      await client.mutate(all, { transactionId, returnDocuments: false });
      for (const each of mutations) {
        revisions.set(idOf(each), 'delete' in each ? undefined : transactionId);
      }
      for (const id of ids) written.add(id);
    } catch (error) {
      if (!(error instanceof ClientError) || ![404, 409].includes(error.statusCode)) throw error;
      const now = await documentsWith(client, ids);
      const stale = ids.filter((id) => now.get(id)?._rev !== revisions.get(id));
      if (stale.length === 0) throw error;
      for (const id of stale) edited.add(id);
      await write(possible);
    }
  }

  let done = 0;
  try {
    for (const batch of batchesOf(steps, requestBytesOf)) {
      await write(batch);
      report((done += batch.length));
    }
  } catch (error) {
    return { written, left, failure: messageOf(error) };
  }
  return { written, left };
}
