// Works out what an undo writes.
import type { Doc } from '@repo/lake/document';
import type { Entry } from './backup.ts';
import { fingerprint } from './fingerprint.ts';
import type { State } from './mutations.ts';
import { strengthened, targetsOf } from './references.ts';

export interface Rewound {
  /** Each document, taken back through the command's writes as far as someone else's edit. */
  targets: State;
  /** Each as it was before the command. */
  originals: State;
}

export function rewind(transactions: Entry[][], current: State): Rewound {
  const targets = new Map(current);
  const originals: State = new Map();
  for (const entries of transactions.toReversed()) {
    // The command was killed before this one arrived, or the dataset refused it.
    if (entries.some(({ id, before }) => before && targets.get(id)?._rev === before._rev)) continue;
    for (const { id, before, rev, after } of entries) {
      const doc = targets.get(id);
      // By content too, as an undo of this or of a later command has given it another revision.
      const isUnedited =
        (doc && doc._rev === rev) || [after, fingerprint(before)].includes(fingerprint(doc));
      if (isUnedited) targets.set(id, before);
      originals.set(id, before);
    }
  }
  return { targets, originals };
}

/** Those of `ids` that can go, as no document that stays refers to them. */
export function deletable(ids: string[], all: Doc[]): Set<string> {
  const going = new Set(ids);
  const byId = new Map(all.map((doc) => [doc._id, doc]));
  const staying = new Set([...byId.keys()].filter((id) => !going.has(id)));
  for (const id of staying) {
    const doc = byId.get(id);
    for (const target of doc ? targetsOf(strengthened(doc)) : []) {
      if (going.delete(target)) staying.add(target);
    }
  }
  return going;
}
