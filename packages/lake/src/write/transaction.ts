import type { Fields } from '@repo/core/json';
import { randomBytes } from 'node:crypto';
import { referencesIn, type Doc } from '../document.ts';
import { ApiError, dataError, invalid } from '../errors.ts';
import type { Change, Commit } from '../store/commit.ts';
import type { Store } from '../store/store.ts';

export const randomId = (): string => randomBytes(11).toString('hex');

/** Changes that are staged in memory, and then saved together or not at all. */
export class Transaction {
  readonly id: string;
  /** Whole seconds, as on Sanity, so that code which trips over ties does so here too. */
  readonly now = new Date().toISOString().replace(/\.\d+/, '');
  readonly store: Store;
  /** Which of the request's mutations or actions is being applied, for error reports. */
  index = 0;
  #kind: 'mutation' | 'action';
  #changes = new Map<string, Change & { index: number }>();

  constructor(store: Store, id: unknown = randomId(), kind: 'mutation' | 'action' = 'mutation') {
    if (typeof id !== 'string' || !/^[\w.-]{1,128}$/.test(id)) {
      throw invalid('A transaction id is up to 128 letters, digits, dots, dashes and underscores');
    }
    this.id = id;
    this.store = store;
    this.#kind = kind;
    if (store.history.positionOf(id) !== undefined) {
      throw this.error(409, 'transactionAlreadyExistsError', `Transaction "${id}" already exists`);
    }
  }

  get(id: string): Doc | undefined {
    const change = this.#changes.get(id);
    return change ? change.after : this.store.documents.get(id);
  }

  stage(id: string, doc: Doc | undefined, mutation: Fields): void {
    const before = this.store.documents.get(id);
    const mutations = this.#changes.get(id)?.mutations ?? [];
    mutations.push(mutation);
    const after = doc && this.store.withAssetUrl({ ...doc, _rev: this.id });
    this.#changes.set(id, { id, before, after, mutations, index: this.index });
  }

  error(status: number, type: string, description: string, details?: object): ApiError {
    const items = [{ error: { type, description, ...details }, index: this.index }];
    const summary = `${this.#kind === 'action' ? 'Action' : 'Mutation'} failed: ${description}`;
    return dataError(status, `${this.#kind}Error`, summary, { items });
  }

  commit({ dryRun = false } = {}): void {
    const changes = [...this.#changes.values()].filter(({ before, after }) => before ?? after);
    // Deletions come first, so that a broken reference is reported from the side that broke it.
    for (const { id, after, index } of changes.toSorted((a, b) => +!!a.after - +!!b.after)) {
      this.index = index;
      if (after) this.#checkTargets(after);
      else this.#checkReferrers(id);
    }
    const commit: Commit = { id: this.id, timestamp: new Date().toISOString(), changes };
    if (!dryRun) this.store.save(commit);
  }

  #checkTargets(doc: Doc): void {
    const missing = referencesIn(doc).find(({ id, weak }) => !weak && !this.get(id));
    if (!missing) return;
    const description = `Document "${doc._id}" references non-existent document "${missing.id}"`;
    const details = { id: doc._id, referenceID: missing.id };
    throw this.error(409, 'documentReferenceDoesNotExistError', description, details);
  }

  #checkReferrers(id: string): void {
    const referencingIDs = [...this.store.documents.idsWith('references', id)].filter((other) =>
      referencesIn(this.get(other)).some((reference) => reference.id === id && !reference.weak),
    );
    if (referencingIDs.length === 0) return;
    const description = `Document "${id}" cannot be deleted as there are references to it from "${referencingIDs[0]}"`;
    throw this.error(409, 'documentHasExistingReferencesError', description, {
      id,
      referencingIDs,
    });
  }
}
