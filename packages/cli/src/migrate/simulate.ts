import { isDoc, problemWith, type Doc } from '@repo/lake/document';
import { Mutation } from '@sanity/mutator';
import { messageOf } from '../command.ts';
import { idOf, type Group, type Write } from './collect.ts';
import { differences } from './differences.ts';

/** Documents by id. Undefined is one that is known not to exist. */
export type State = Map<string, Doc | undefined>;

/** A group, with only the writes to documents that it changes. */
export interface Step extends Group {
  /** Every document that its outcome rests on, changed or not. */
  needs: string[];
}

function patched(doc: Doc | undefined, { ifRevisionID, ...patch }: Patch): Doc {
  if (!doc) throw new Error('it does not exist');
  if (ifRevisionID && ifRevisionID !== doc._rev)
    throw new Error('ifRevision names another revision');
  const result = new Mutation({ mutations: [{ patch }] }).apply(doc);
  if (isDoc(result) && result._id === doc._id && result._type === doc._type) return result;
  throw new Error('no patch can change _id or _type. Create a new document, and delete this one');
}

type Patch = Extract<Write, { patch: unknown }>['patch'];

function applied(doc: Doc | undefined, write: Write): Doc | undefined {
  if ('patch' in write) return patched(doc, write.patch);
  if ('delete' in write) return undefined;
  if ('createOrReplace' in write) return write.createOrReplace;
  if ('createIfNotExists' in write) return doc ?? write.createIfNotExists;
  if (doc) throw new Error('it exists already. Use createIfNotExists or createOrReplace');
  return write.create;
}

/** Applies groups to `state` in memory, and returns those that changed something. */
export function simulate(groups: Group[], state: State): Step[] {
  return groups.flatMap(({ source, writes }) => {
    const needs = [...new Set(writes.map(idOf))];
    const before = new Map(needs.map((id) => [id, state.get(id)]));
    for (const write of writes) {
      const id = idOf(write);
      try {
        const doc = applied(state.get(id), write);
        const problem = doc && problemWith(doc);
        if (problem) throw new Error(problem);
        state.set(id, doc);
      } catch (cause) {
        throw new Error(`The migration cannot write ${id}: ${messageOf(cause)}.`, { cause });
      }
    }
    const changed = new Set(needs.filter((id) => differences(before.get(id), state.get(id))[0]));
    const kept = writes.filter((write) => changed.has(idOf(write)));
    return kept.length > 0 ? [{ source, writes: kept, needs }] : [];
  });
}
