// Publishes and unpublishes with the mutations that the Studio and the scheduler use, behind a backup.
import { siteUrl } from '@repo/core';
import { isObject } from '@repo/core/json';
import { scheduleId, type Step } from '@repo/core/schedules';
import type { Doc } from '@repo/lake/document';
import * as publish from '@repo/site/publish';
import { redirectRules } from '@repo/site/redirects';
import { ClientError, type SanityClient } from '@sanity/client';
import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Backup } from '../changes/backup.ts';
import { idOf, type Write } from '../changes/mutations.ts';
import { Writer } from '../changes/writer.ts';
import { batchesOf } from '../import/batches.ts';
import { bytesOf } from '../import/sanity-limits.ts';
import { progress } from '../terminal.ts';
import { isLeftOver, noteFor, noteId } from './marks.ts';
import type { Change } from './plan.ts';

const { draftId } = publish;
const edited = 'It was edited meanwhile, and the edit stays. Run the sync again';

type Job = Pick<Change, 'id' | 'doc' | 'problems'>;

/** A backup needs to know each document, so a redirect gets its id here, and a query its answer. */
async function writesFor(
  client: SanityClient,
  step: Step,
  ids: string[],
  stored: publish.Stored,
): Promise<Write[]> {
  const rules = redirectRules(siteUrl(process.env));
  const mutations = await publish.mutationsFor(client, step, ids, stored, rules);
  const writes: Write[] = [];
  for (const mutation of mutations) {
    if ('create' in mutation) writes.push({ create: { _id: randomUUID(), ...mutation.create } });
    else if ('patch' in mutation)
      writes.push({ patch: { ...mutation.patch, id: idIn(mutation.patch) } });
    else if (!('delete' in mutation)) writes.push(mutation);
    else if ('query' in mutation.delete) {
      const { query, params = {} } = mutation.delete;
      const found = await client.fetch<string[]>(`${query}._id`, params);
      await publish.read(client, found, stored);
      writes.push(...found.map((id) => ({ delete: { id } })));
    } else writes.push({ delete: { id: idIn(mutation.delete) } });
  }
  return writes;
}

const idIn = (selection: unknown): string => String(isObject(selection) && selection.id);

/** Runs `attempt` on batches, and on the halves of one that is refused, so that no job holds up another. */
async function inBatches<Item extends Job>(
  title: string,
  jobs: Item[],
  attempt: (batch: Item[]) => Promise<string[]>,
): Promise<void> {
  async function run(batch: Item[], tries = 3): Promise<void> {
    const due = batch.filter(({ problems }) => problems.length === 0);
    let problem = edited;
    try {
      if (due.length === 0 || (await attempt(due)).length === 0) return;
      if (tries > 1) return await run(due, tries - 1);
    } catch (error) {
      if (!(error instanceof ClientError) || ![400, 404, 409, 413].includes(error.statusCode))
        throw error;
      problem = error.message;
    }
    if (due.length === 1) return void due[0]?.problems.push(problem);
    await run(due.slice(0, due.length >> 1));
    await run(due.slice(due.length >> 1));
  }
  const report = progress(title, jobs.length);
  let done = 0;
  // At most 100 to a batch.
  for (const batch of batchesOf(jobs, ({ doc }) => Math.max(bytesOf(doc), 5000))) {
    await run(batch);
    report((done += batch.length));
  }
}

/** The change, on top of what has been published since it was planned. */
function rebased({ before, doc }: Change, now: Doc | undefined): Doc {
  if (!before || !now) return doc;
  const names = Object.keys({ ...before, ...doc });
  const changed = names.filter((name) => !isDeepStrictEqual(before[name], doc[name]));
  return { ...now, ...Object.fromEntries(changed.map((name) => [name, doc[name]])) };
}

/** `awaited` are the feed's ids that are not published. A reference to one is weak until it is. */
export async function publishChanges(
  client: SanityClient,
  backup: Backup,
  changes: Change[],
  { awaited, type }: { awaited: Set<string>; type: string },
): Promise<void> {
  const arrived = new Set<string>();
  const linked = (doc: Doc) =>
    publish.withReferences(doc, (reference) => {
      if (arrived.has(reference._ref)) return publish.settled(reference);
      const waits = awaited.has(reference._ref) && publish.isBinding(reference);
      return waits ? publish.ended(reference, type) : reference;
    });

  await inBatches('Writing documents', changes, async (batch) => {
    const all = batch.map(({ id }) => id);
    const stored = await publish.readFor(client, 'publish', all);
    await publish.read(client, all.map(noteId), stored);
    // Each row stands in for its document's draft. The real one, and its schedule, are the editor's.
    const staged = new Map(stored);
    const ids: string[] = [];
    const tidying: Write[] = [];
    for (const change of batch) {
      const { id, before, problems } = change;
      if (stored.has(id) !== Boolean(before)) {
        problems.push(edited);
        continue;
      }
      const doc = linked(rebased(change, stored.get(id)));
      const _createdAt = doc._createdAt ?? new Date().toISOString();
      staged.set(draftId(id), { ...doc, _id: draftId(id), _rev: '', _createdAt, _updatedAt: '' });
      const isScheduled = staged.delete(scheduleId(id));
      if (!isScheduled && isLeftOver(stored.get(draftId(id)), stored.get(noteId(id)))) {
        tidying.push({ delete: { id: draftId(id) } });
      }
      tidying.push({ delete: { id: noteId(id) } });
      ids.push(id);
    }
    const drafts = new Set(ids.map(draftId));
    const writes = (await writesFor(client, 'publish', ids, staged)).filter(
      (write) => !drafts.has(idOf(write)),
    );
    const read = [...staged.values()].filter(({ _id }) => !drafts.has(_id));
    const writer = new Writer(client, [...read, ...stored.values()], backup);
    const conflicts = await writer.commit([...writes, ...tidying]);
    if (conflicts.length === 0) for (const id of ids) if (awaited.delete(id)) arrived.add(id);
    return conflicts;
  });
}

/** As an end time does: each becomes a draft, and what links to it shows as text. */
export async function unpublish(client: SanityClient, backup: Backup, jobs: Job[]): Promise<void> {
  await inBatches('Unpublishing', jobs, async (batch) => {
    const all = batch.map(({ id }) => id);
    const stored = await publish.readFor(client, 'unpublish', all);
    await publish.read(client, all.map(noteId), stored);
    const homes = publish.problemsOf('unpublish', all, stored).map(({ id }) => id);
    for (const { id, problems } of batch)
      if (homes.includes(id)) problems.push('It is a home page');
    const going = all.flatMap((id) => (homes.includes(id) ? [] : (stored.get(id) ?? [])));
    const writes = await writesFor(
      client,
      'unpublish',
      going.map(({ _id }) => _id),
      stored,
    );
    const notes = going.map((doc) => ({ createOrReplace: noteFor(doc) }));
    return new Writer(client, [...stored.values()], backup).commit([...writes, ...notes]);
  });
}
