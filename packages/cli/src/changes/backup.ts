// A backup is a folder: `origin.json`, a numbered file for each transaction, and for the files of
// assets an export. Each file is on the disk before the dataset gets the write that it undoes.
import { localLake } from '@repo/core/node';
import { isAsset, type Doc } from '@repo/lake/document';
import type { ClientConfig } from '@sanity/client';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../command.ts';
import { isContent } from '../content-filter.ts';
import type { Dataset } from '../dataset.ts';
import { exportTo } from '../export.ts';
import { fingerprint } from './fingerprint.ts';
import type { Change } from './mutations.ts';

/** What made a backup, and of which dataset. */
export interface Origin extends Pick<Dataset, 'name' | 'lake'> {
  command: string;
  project?: string;
}

/** What a transaction does to one document. */
export interface Entry {
  id: string;
  before?: Doc;
  /** The revision and the fingerprint that it gets. A deletion has no fingerprint. */
  rev?: string;
  after?: string;
}

export const projectOf = ({ apiHost, projectId, dataset }: ClientConfig): string =>
  `${apiHost} ${projectId} ${dataset}`;

const originFile = (dir: string): string => join(dir, 'origin.json');
const unfinishedFile = (dir: string): string => join(dir, 'unfinished');
const numbered = (dir: string, extension: string): string[] =>
  fs.globSync(`[0-9]*.${extension}`, { cwd: dir }).sort();

export const isBackup = (path: string): boolean => fs.existsSync(originFile(path));

export const exportsIn = (dir: string): string[] =>
  numbered(dir, 'tar.gz').map((name) => join(dir, name));

function readLines<T>(file: string): T[] {
  try {
    const lines = fs.readFileSync(file, 'utf8').trim().split('\n');
    return lines.map((line) => JSON.parse(line));
  } catch (cause) {
    throw new Error(`Nothing was changed, as ${file} is damaged: ${messageOf(cause)}`, { cause });
  }
}

function writeLines(file: string, values: unknown[]): void {
  const handle = fs.openSync(`${file}.partial`, 'w');
  for (const value of values) fs.appendFileSync(handle, `${JSON.stringify(value)}\n`);
  fs.fsyncSync(handle);
  fs.closeSync(handle);
  fs.renameSync(`${file}.partial`, file);
}

export const originOf = (dir: string): Origin => readLines<Origin>(originFile(dir))[0] as Origin;

/** The oldest first. One may never have reached the dataset. */
export const transactionsIn = (dir: string): Entry[][] =>
  numbered(dir, 'ndjson').map((name) => readLines(join(dir, name)));

/** Double quotes work in every shell, but leave `$` and the like their meaning. */
const quoted = (path: string): string =>
  /[$`!"]/.test(path) ? `'${path.replaceAll("'", `'\\''`)}'` : `"${path}"`;

/** What one command changes. It has no folder until something is to be changed. */
export class Backup {
  readonly #dataset: Dataset;
  readonly #origin: Origin;
  readonly #parent: string;
  #dir: string | undefined;
  #number = 0;
  #exported: Promise<void> | undefined;

  constructor(dataset: Dataset, command: string) {
    const { name, lake, client } = dataset;
    this.#dataset = dataset;
    this.#origin = {
      command,
      name,
      ...(lake ? { lake } : { project: projectOf(client.config()) }),
    };
    this.#parent = `${(lake ?? localLake(process.env)).dir}.backups`;
  }

  /** Saves the whole dataset, with the files of its assets. */
  saveAll(): Promise<void> {
    return (this.#exported ??= exportTo(this.#nextFile('tar.gz'), this.#dataset));
  }

  /** Saves what a transaction replaces. Call the result if the dataset is known to have refused it. */
  async record(rev: string | undefined, changes: Change[]): Promise<() => void> {
    if (changes.some(({ before, after }) => before && isAsset(before) && !after)) {
      await this.saveAll();
    }
    const entries = changes
      .filter(({ before }) => !before || isContent(before))
      .map(({ id, before, after }): Entry => ({ id, before, rev, after: fingerprint(after) }));
    if (entries.length === 0) return () => {};
    const file = this.#nextFile('ndjson');
    writeLines(file, entries);
    return () => fs.rmSync(file);
  }

  /** Call it when the command has done all of its work. */
  close(): void {
    if (this.#dir ?? this.#unfinished()) fs.rmSync(unfinishedFile(this.#open()), { force: true });
  }

  /** The latest backup, if this same command left it unfinished. Then one undo covers both runs. */
  #unfinished(): string | undefined {
    const names = fs.existsSync(this.#parent) ? fs.readdirSync(this.#parent) : [];
    const dirs = names.sort().map((name) => join(this.#parent, name));
    const dir = dirs.findLast(isBackup);
    if (!dir || !fs.existsSync(unfinishedFile(dir))) return undefined;
    return JSON.stringify(originOf(dir)) === JSON.stringify(this.#origin) ? dir : undefined;
  }

  #open(): string {
    if (this.#dir) return this.#dir;
    let dir = this.#unfinished();
    if (dir) {
      console.log('This goes on from a run that did not finish, and one undo covers both.');
      this.#number = Number.parseInt(numbered(dir, '*').at(-1) ?? '0');
    } else {
      fs.mkdirSync(this.#parent, { recursive: true });
      dir = fs.mkdtempSync(
        join(this.#parent, `${new Date().toISOString().replace(/[:.]/g, '-')}-`),
      );
      // LAKE_DIR can be anywhere in the repository.
      fs.writeFileSync(join(dir, '.gitignore'), '*\n');
      writeLines(originFile(dir), [this.#origin]);
      fs.writeFileSync(unfinishedFile(dir), '');
    }
    console.log(`To undo this: pnpm content import ${quoted(dir)} --replace`);
    return (this.#dir = dir);
  }

  #nextFile(extension: string): string {
    const dir = this.#open();
    // With the process, as the same command may run twice at once.
    return join(dir, `${String(++this.#number).padStart(7, '0')}-${process.pid}.${extension}`);
  }
}
