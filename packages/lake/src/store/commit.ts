import type { Fields } from '@repo/core/json';
import type { Doc } from '../document.ts';

/** What a transaction did to one document. */
export interface Change {
  id: string;
  before: Doc | undefined;
  after: Doc | undefined;
  /** The steps from `before` to `after`, which other editors' Studios replay. */
  mutations: Fields[];
}

/** A finished transaction. Its id is the new `_rev` of every document that it changed. */
export interface Commit {
  id: string;
  timestamp: string;
  changes: Change[];
}

/** The lake has one user. */
export const EDITOR_ID = 'local-editor';

/** Mendoza patches, in their simplest form: opcode 0 replaces the whole value. */
export function effectsOf({ before, after }: Pick<Change, 'before' | 'after'>): Fields {
  const replaceWith = (doc?: Doc) => [0, doc ? { ...doc, _rev: undefined } : null];
  return { apply: replaceWith(after), revert: replaceWith(before) };
}
