import { problemWith } from '@repo/lake/document';
import { applied, idOf, type State } from '../changes/mutations.ts';
import { messageOf } from '../command.ts';
import type { Group } from './collect.ts';
import { differences } from './differences.ts';

/** A group, with only the writes to documents that it changes. */
export interface Step extends Group {
  /** Every document that its outcome rests on, changed or not. */
  needs: string[];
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
