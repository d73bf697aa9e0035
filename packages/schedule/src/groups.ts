import type { Planned, Schedule } from '@repo/core/schedules';
import { draftId, hasEnded, referencesIn, type Stored } from '@repo/site/publish';

export interface Due extends Planned {
  schedule: Schedule;
}

/**
 * The ids that go whole or not at all: those that were scheduled together, and drafts that refer to
 * each other. A draft that was published or discarded meanwhile has left its set.
 */
export function groupsOf(due: Due[], stored: Stored): string[][] {
  const groups = new Map(due.map(({ schedule: { document } }) => [document, [document]]));
  function join(a: string, b: string): void {
    const [first, second] = [groups.get(a), groups.get(b)];
    if (!first || !second || first === second) return;
    first.push(...second);
    for (const id of second) groups.set(id, first);
  }

  const firstOfSet = new Map<string, string>();
  const hasLeft = (id: string) => stored.has(id) && !stored.has(draftId(id));
  for (const { document: id, set } of due.map(({ schedule }) => schedule)) {
    if (hasLeft(id)) continue;
    if (set && !firstOfSet.has(set)) firstOfSet.set(set, id);
    if (set) join(firstOfSet.get(set) ?? id, id);
    for (const { reference } of referencesIn(stored.get(draftId(id)))) {
      if (!hasEnded(reference) && !hasLeft(reference._ref)) join(reference._ref, id);
    }
  }
  return [...new Set(groups.values())];
}
