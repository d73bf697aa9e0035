// Every command that changes stored content writes through this.
import type { Doc } from '@repo/lake/document';
import { ClientError, type SanityClient } from '@sanity/client';
import { randomUUID } from 'node:crypto';
import { batchesOf } from '../import/batches.ts';
import { bytesOf } from '../import/sanity-limits.ts';
import { counted, listed } from '../terminal.ts';
import type { Backup } from './backup.ts';
import { isSame } from './fingerprint.ts';
import { applied, idOf, type Change, type State, type Write } from './mutations.ts';
import { documentsWith } from './read.ts';

export type Revision = Pick<Doc, '_id' | '_rev'>;

export const revisionsQuery = '*[]{ _id, _rev }';

/** How many documents `update` holds at once. */
const AT_ONCE = 500;

/** The writes that change something, in a form that fails if a document is not as it was read. */
function guarded(writes: Write[], changes: Change[]): Write[] {
  const unlocked = new Map(changes.map(({ id, before }) => [id, before]));
  const changed = new Set(unlocked.keys());
  return writes.flatMap((write): Write[] => {
    const id = idOf(write);
    if (!unlocked.has(id)) return changed.has(id) ? [write] : [];
    const ifRevisionID = unlocked.get(id)?._rev;
    if (!ifRevisionID && 'delete' in write) return [];
    unlocked.delete(id);
    if (!ifRevisionID) return [{ create: Object.values(write)[0] }];
    // Only a patch takes a revision. This empty one is how the Studio locks a document too.
    return [{ patch: { id, ifRevisionID, unset: ['_revision_lock_pseudo_field_'] } }, write];
  });
}

/** Backs up what it is about to change, and writes a document only at the revision that was read. */
export class Writer {
  readonly client: SanityClient;
  readonly written: Set<string> = new Set();
  /** Left out, because of edits made meanwhile. */
  readonly left: Set<string> = new Set();
  readonly #revisions: Map<string, string | undefined>;
  readonly #backup: Backup | undefined;

  /**
   * `stored` is what the command read. Any other document that it writes must be new.
   * Only a command that can destroy nothing goes without a backup.
   */
  constructor(client: SanityClient, stored: Revision[], backup: Backup | undefined) {
    this.client = client;
    this.#revisions = new Map(stored.map(({ _id, _rev }) => [_id, _rev]));
    this.#backup = backup;
  }

  has(id: string): boolean {
    return Boolean(this.#revisions.get(id));
  }

  /** Reads documents again, so that they can be written as they are now. */
  async reread(ids: string[]): Promise<Doc[]> {
    const found = await documentsWith(this.client, ids);
    for (const id of ids) this.#revisions.set(id, found.get(id)?._rev);
    return [...found.values()];
  }

  /** One transaction. If any of its documents were edited, it writes nothing and gives their ids. */
  async commit(given: Write[]): Promise<string[]> {
    const writes = given.map((write) =>
      'patch' in write ? { patch: { ...write.patch, ifRevisionID: undefined } } : write,
    );
    const ids = [...new Set(writes.map(idOf))];
    const editedIn = (now: State) =>
      ids.filter((id) => now.get(id)?._rev !== this.#revisions.get(id));
    const stored = await documentsWith(this.client, ids.filter(this.has, this));
    if (editedIn(stored).length > 0) return editedIn(stored);

    const result: State = new Map(stored);
    for (const write of writes) result.set(idOf(write), applied(result.get(idOf(write)), write));
    const changes = ids
      .map((id) => ({ id, before: stored.get(id), after: result.get(id) }))
      .filter(({ before, after }) => !isSame(before, after));
    if (changes.length === 0) return [];

    // A revision is the id of the transaction that made it.
    const transactionId = randomUUID();
    const mutations = guarded(writes, changes);
    const forget = await this.#backup?.record(transactionId, changes);
    try {
      await this.client.mutate(mutations, { transactionId, returnDocuments: false });
    } catch (error) {
      if (!(error instanceof ClientError) || ![404, 409].includes(error.statusCode)) throw error;
      const now = await documentsWith(this.client, ids);
      // The refusal may be of a retry. Only a document that is untouched proves that none went through.
      if (changes.some(({ id, before }) => before && now.get(id)?._rev === before._rev)) forget?.();
      if (editedIn(now).length === 0) throw error;
      return editedIn(now);
    }
    for (const { id, after } of changes) {
      this.#revisions.set(id, after && transactionId);
      this.written.add(id);
    }
    return [];
  }

  /** One transaction, without the documents that were edited meanwhile. */
  async write(writes: Write[]): Promise<void> {
    const edited = await this.commit(writes.filter((write) => !this.left.has(idOf(write))));
    for (const id of edited) this.left.add(id);
    if (edited.length > 0) await this.write(writes);
  }

  /** Amends documents as they are now, with any edits. */
  async update(ids: string[], change: (doc: Doc) => Doc): Promise<void> {
    for (let start = 0; start < ids.length; start += AT_ONCE) {
      const documents = (await this.reread(ids.slice(start, start + AT_ONCE))).flatMap((doc) => {
        const changed = change(doc);
        return isSame(doc, changed) ? [] : changed;
      });
      for (const batch of batchesOf(documents, bytesOf)) {
        const writes = batch.map((createOrReplace) => ({ createOrReplace }));
        const edited = await this.commit(writes);
        if (edited.length > 0) await this.update(writes.map(idOf), change);
      }
    }
  }

  /** Gives the asset's id. It comes from the bytes, so a new asset can be recorded only afterwards. */
  async upload(kind: 'image' | 'file', bytes: Buffer, filename: string): Promise<string> {
    const after: Doc = { ...(await this.client.assets.upload(kind, bytes, { filename })) };
    const { _id: id, _rev } = after;
    if (this.has(id)) return id;
    this.#revisions.set(id, _rev);
    await this.#backup?.record(_rev, [{ id, before: undefined, after }]);
    return id;
  }

  /** Ends the command, with an error if anything was left out. `again` is the way to repeat it. */
  finish(again = 'run it again'): void {
    if (this.left.size === 0) return this.#backup?.close();
    throw new Error(
      `Because of edits made meanwhile, this left out ${counted(this.left.size, 'document')}: ${listed([...this.left])}\nNo edit was overwritten. To finish, ${again}`,
    );
  }
}
