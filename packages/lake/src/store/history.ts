import type { Fields } from '@repo/core/json';
import type { DatabaseSync } from 'node:sqlite';
import type { Doc } from '../document.ts';
import { limits } from '../limits.ts';
import type { Commit } from './commit.ts';
import { historyEvent } from './history-event.ts';

export interface Revision {
  seq: number;
  id: string;
  rev: string;
  timestamp: string;
  event: Fields | undefined;
  before: Doc | undefined;
  after: Doc | undefined;
}

const ROW_OVERHEAD = 400;

/** Past revisions. A row holds the document as it was before; the next row has the result. */
export class History {
  #db: DatabaseSync;
  #bytes = 0;
  #noAutosaveUpTo = 0;

  constructor(db: DatabaseSync) {
    this.#db = db;
    this.recount();
  }

  /** Reads the size from disk again, as is needed after a rollback. */
  recount(): void {
    this.#noAutosaveUpTo = 0;
    this.#bytes = Number(this.#db.prepare('SELECT total(size) AS n FROM history').get()?.n);
  }

  /** Counts every change ever made, dropped ones too. */
  get position(): number {
    return Number(this.#db.prepare('SELECT seq FROM sqlite_sequence').get()?.seq ?? 0);
  }

  /** Where a transaction stands in the order of all changes. */
  positionOf(rev: string): number | undefined {
    const seq = this.#db.prepare('SELECT max(seq) AS n FROM history WHERE rev = ?').get(rev)?.n;
    return typeof seq === 'number' ? seq : undefined;
  }

  record(commit: Commit): void {
    const insert = this.#db.prepare('INSERT INTO history VALUES (NULL, ?, ?, ?, ?, ?, ?)');
    const changes = new Map(commit.changes.map((change) => [change.id, change]));
    for (const change of commit.changes) {
      const before = change.before ? JSON.stringify(change.before) : null;
      const event = JSON.stringify(historyEvent(change, changes)) ?? null;
      const size = Buffer.byteLength(before ?? '') + ROW_OVERHEAD;
      insert.run(size, change.id, commit.id, commit.timestamp, event, before);
      this.#bytes += size;
      if (change.before) this.#trim(change.id);
    }
    while (this.#bytes > limits.historyBytes) this.#drop(this.#oldest());
  }

  #drop(seq: number): void {
    const drop = this.#db.prepare('DELETE FROM history WHERE seq = ? RETURNING size');
    this.#bytes -= Number(drop.get(seq)?.size);
  }

  /** The limit applies separately to autosaves and to events, such as a publish. */
  #trim(id: string): void {
    const rows = this.#db
      .prepare('SELECT seq, event IS NOT NULL AS isEvent FROM history WHERE id = ? ORDER BY seq')
      .all(id);
    const first = rows.filter((row) => row.isEvent).at(-limits.revisionsPerDocument);
    const older = rows.splice(0, first ? rows.indexOf(first) : 0);
    // The row after an event holds that event's result.
    const autosaves = rows.filter((row, index) => !row.isEvent && !rows[index - 1]?.isEvent);
    for (const { seq } of [...older, ...autosaves.slice(0, -limits.revisionsPerDocument)]) {
      this.#drop(Number(seq));
    }
  }

  /** The oldest autosave, or with none left the oldest event. */
  #oldest(): number {
    const autosave = this.#db
      .prepare('SELECT seq FROM history WHERE seq > ? AND event IS NULL ORDER BY seq LIMIT 1')
      .get(this.#noAutosaveUpTo);
    this.#noAutosaveUpTo = Number(autosave?.seq ?? this.position);
    return Number((autosave ?? this.#db.prepare('SELECT min(seq) AS seq FROM history').get())?.seq);
  }

  /** A document's revisions, oldest first. */
  of(id: string, current: Doc | undefined): Revision[] {
    const rows = this.#db.prepare('SELECT * FROM history WHERE id = ? ORDER BY seq').all(id);
    const parse = (json: unknown) => (typeof json === 'string' ? JSON.parse(json) : undefined);
    const states: (Doc | undefined)[] = [...rows.map((row) => parse(row.before)), current];
    return rows.map((row, index) => ({
      seq: Number(row.seq),
      id,
      rev: String(row.rev),
      timestamp: String(row.timestamp),
      event: parse(row.event),
      before: states[index],
      after: states[index + 1],
    }));
  }
}
