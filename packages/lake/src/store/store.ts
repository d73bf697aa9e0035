import type { DatabaseSync } from 'node:sqlite';
import { isAsset, isDoc, type Doc } from '../document.ts';
import { messageOf } from '../errors.ts';
import type { Commit } from './commit.ts';
import { damaged, openDatabase } from './database.ts';
import { Documents } from './documents.ts';
import { History } from './history.ts';

/** The lake's state: read from memory, and on disk before any write is acknowledged. */
export class Store {
  readonly dir: string;
  readonly documents = new Documents();
  readonly history: History;
  #origin: string;
  #db: DatabaseSync;
  #subscribers = new Set<(commit: Commit) => void>();

  constructor(dir: string, origin: string) {
    this.dir = dir;
    this.#origin = origin;
    this.#db = openDatabase(dir);
    try {
      this.history = new History(this.#db);
      for (const row of this.#db.prepare('SELECT id, json FROM documents').iterate()) {
        const doc: unknown = JSON.parse(String(row.json));
        if (!isDoc(doc)) throw new Error(`${row.id} is not a document`);
        this.documents.set(doc._id, this.withAssetUrl(doc));
      }
    } catch (error) {
      this.#db.close();
      throw damaged(dir, messageOf(error));
    }
  }

  /** The port can change between starts, so an asset's `url` is always made from its `path`. */
  withAssetUrl(doc: Doc): Doc {
    if (!isAsset(doc) || typeof doc.path !== 'string') return doc;
    return { ...doc, url: `${this.#origin}/${doc.path}` };
  }

  save(commit: Commit): void {
    if (commit.changes.length === 0) return;
    const put = this.#db.prepare('INSERT OR REPLACE INTO documents VALUES (?, ?)');
    const remove = this.#db.prepare('DELETE FROM documents WHERE id = ?');
    this.#db.exec('BEGIN');
    try {
      for (const { id, after } of commit.changes) {
        if (after) put.run(id, JSON.stringify(after));
        else remove.run(id);
      }
      this.history.record(commit);
      this.#db.exec('COMMIT');
    } catch (error) {
      if (this.#db.isTransaction) this.#db.exec('ROLLBACK');
      this.history.recount();
      throw error;
    }
    for (const { id, after } of commit.changes) this.documents.set(id, after);
    for (const subscriber of this.#subscribers) subscriber(commit);
  }

  /** Calls back after each saved transaction, until the returned function is called. */
  subscribe(subscriber: (commit: Commit) => void): () => void {
    this.#subscribers.add(subscriber);
    return () => void this.#subscribers.delete(subscriber);
  }

  /** One of the Studio's own settings, such as a list's sort order. */
  preference(key: string): unknown {
    const row = this.#db.prepare('SELECT json FROM preferences WHERE key = ?').get(key);
    return row ? JSON.parse(String(row.json)) : null;
  }

  setPreference(key: string, value: unknown): void {
    const put = this.#db.prepare('INSERT OR REPLACE INTO preferences VALUES (?, ?)');
    put.run(key, JSON.stringify(value ?? null));
  }

  close(): void {
    this.#db.close();
  }
}
