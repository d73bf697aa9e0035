import { isObject } from '@repo/core/json';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { FolderInUseError, LakeError, messageOf } from '../errors.ts';

const FORMAT = 1;
const SQLITE_BUSY = 5;
const SQLITE_CORRUPT = 11;
const SQLITE_NOTADB = 26;

const TABLE_NAMES = ['documents', 'history', 'preferences'];
const TABLES = `
  CREATE TABLE documents (id TEXT PRIMARY KEY, json TEXT NOT NULL);
  CREATE TABLE history (
    seq INTEGER PRIMARY KEY AUTOINCREMENT, size INTEGER NOT NULL, id TEXT NOT NULL,
    rev TEXT NOT NULL, timestamp TEXT NOT NULL, event TEXT, before TEXT
  );
  CREATE INDEX history_by_id ON history (id, seq);
  CREATE INDEX history_by_rev ON history (rev);
  CREATE TABLE preferences (key TEXT PRIMARY KEY, json TEXT NOT NULL);
  PRAGMA user_version = ${FORMAT};`;

export function damaged(dir: string, cause: string): LakeError {
  return new LakeError(
    `The local lake's data in ${dir} is damaged (${cause}) and was left as it is. ` +
      'Move the folder away to start afresh, or set LAKE_DIR to another one.',
  );
}

/** Opens the folder's database and holds its lock, which the system frees if the process dies. */
export function openDatabase(dir: string): DatabaseSync {
  let db: DatabaseSync | undefined;
  try {
    mkdirSync(dir, { recursive: true });
    db = new DatabaseSync(join(dir, 'lake.sqlite'));
    db.exec('PRAGMA locking_mode = EXCLUSIVE; PRAGMA synchronous = FULL; BEGIN EXCLUSIVE');
    const format = Number(db.prepare('PRAGMA user_version').get()?.user_version);
    if (format > FORMAT) {
      throw new LakeError(
        `The data in ${dir} has format ${format}, newer than the format ${FORMAT} that this lake ` +
          'reads, and was left as it is. Update the project, or set LAKE_DIR to another folder.',
      );
    }
    const health = String(db.prepare('PRAGMA quick_check(1)').get()?.quick_check);
    if (health !== 'ok') throw damaged(dir, health.replaceAll('\n', ' '));
    if (format !== FORMAT) {
      if (db.prepare('SELECT 1 FROM sqlite_schema').get()) throw damaged(dir, 'no format version');
      db.exec(TABLES);
    }
    const tables = db.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").all();
    const lost = TABLE_NAMES.find((table) => !tables.some(({ name }) => name === table));
    if (lost) throw damaged(dir, `no table ${lost}`);
    db.exec('COMMIT');
    return db;
  } catch (error) {
    db?.close();
    throw explain(error, dir);
  }
}

function explain(error: unknown, dir: string): LakeError {
  if (error instanceof LakeError) return error;
  const code = isObject(error) ? Number(error.errcode) & 0xff : 0;
  if (code === SQLITE_BUSY) {
    return new FolderInUseError(
      `Another local lake is using ${dir}. Stop it, or set LAKE_DIR to another folder.`,
    );
  }
  if (code === SQLITE_CORRUPT || code === SQLITE_NOTADB) return damaged(dir, messageOf(error));
  return new LakeError(`The local lake cannot use ${dir} as LAKE_DIR: ${messageOf(error)}`);
}
