import { itemsOf } from '@repo/core/json';
import { sanityLimits } from '@repo/lake';
import type { Doc } from '@repo/lake/document';
import { idOf, type Change, type State } from '../changes/mutations.ts';
import { documentsWith } from '../changes/read.ts';
import type { Dataset } from '../dataset.ts';
import { pastLimits } from '../import/sanity-limits.ts';
import { collect, type Group } from './collect.ts';
import type { NamedMigration } from './load.ts';
import { inScope, isMarked } from './scope.ts';
import { simulate, type Step } from './simulate.ts';

/** The most that a lock adds for one document. */
const LOCK_BYTES = 500;

export const idsOf = (groups: Group[]): string[] => [
  ...new Set(groups.flatMap(({ writes }) => writes.map(idOf))),
];

export const requestBytesOf = (step: Step): number =>
  Buffer.byteLength(JSON.stringify(step.writes)) + idsOf([step]).length * LOCK_BYTES;

export interface Plan {
  steps: Step[];
  changes: Change[];
  /** How many documents the migration was given. */
  given: number;
  /** Whether a second run would change the result, so that documents get marked. */
  marks: boolean;
  /** Whether the migration looked at `context.dryRun`, and so may do more in the real run. */
  readsDryRun: boolean;
}

/** Names the migration in each document that it was at or changed, in the same transaction. */
function mark(steps: Step[], state: State, name: string): void {
  const owners = new Map<string, Step>();
  for (const step of steps) for (const write of step.writes) owners.set(idOf(write), step);
  for (const step of steps) if (step.source) owners.set(step.source, step);
  for (const [id, step] of owners) {
    const doc = state.get(id);
    if (!doc || isMarked(doc, name)) continue;
    const set = { _migrations: [...itemsOf(doc._migrations), name] };
    step.writes.push({ patch: { id, set } });
    step.needs.push(id);
    state.set(id, { ...doc, ...set });
  }
}

function checkLimits({ steps, changes }: Plan): void {
  const large = steps.filter((step) => requestBytesOf(step) > sanityLimits.requestBytes);
  const problems = [
    ...changes.flatMap(({ id, after }) => (after ? pastLimits(after, id) : [])),
    ...large.map(
      ({ source, needs }) =>
        `${source ?? needs[0]}: Its mutations are one transaction, of more than the ${sanityLimits.requestBytes / 1e6} MB that Sanity takes`,
    ),
  ];
  if (problems.length > 0) throw new Error(problems.slice(0, 20).join('\n'));
}

/** Works out in memory what a migration does to `documents`. It writes nothing. */
export async function planMigration(
  migration: NamedMigration,
  documents: Doc[],
  { client, lake }: Dataset,
  { dryRun }: { dryRun: boolean },
): Promise<Plan> {
  const stored: State = new Map(documents.map((doc) => [doc._id, doc]));
  let readsDryRun = false;

  async function pass(given: Doc[], state: State, isDryRun: boolean): Promise<Step[]> {
    const groups = await collect(migration, given, client, () => {
      readsDryRun = true;
      return isDryRun;
    });
    const unread = idsOf(groups).filter((id) => !stored.has(id));
    const found = await documentsWith(client, unread);
    for (const id of unread) for (const each of [stored, state]) each.set(id, found.get(id));
    // Writes outside the loop have no source document, so their targets' `_migrations` decides.
    const isDone = (id: string) => isMarked(stored.get(id), migration.name);
    const due = groups.filter(({ source, writes }) => source || !writes.map(idOf).some(isDone));
    return simulate(due, state);
  }

  const given = await inScope(documents, migration);
  const state = new Map(stored);
  const steps = await pass(given, state, dryRun);

  // `price * 100` would be applied twice. One that fails on its own result cannot be repeated either.
  const result = [...state.values()].filter((doc) => doc !== undefined);
  const marks =
    steps.length > 0 &&
    (await pass(await inScope(result, migration), new Map(state), true).then(
      (again) => again.length > 0,
      () => true,
    ));
  if (marks) mark(steps, state, migration.name);

  const changes = idsOf(steps).map((id) => ({ id, before: stored.get(id), after: state.get(id) }));
  const plan = { steps, changes, given: given.length, marks, readsDryRun };
  if (!lake) checkLimits(plan);
  return plan;
}
