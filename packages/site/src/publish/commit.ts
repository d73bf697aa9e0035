import type { Reason, Step } from '@repo/core/schedules';
import type { Mutation, SanityClient } from '@sanity/client';
import type { RedirectRules } from '../redirects.ts';
import { entryOf, readFor, type Entry } from './entries.ts';
import { mutationsFor } from './mutations.ts';
import { largestSet } from './needs.ts';
import { nameOf } from './pages.ts';
import { problemsOf, type Problem } from './problems.ts';
import { patiently, pause, statusOf, type Stored } from './requests.ts';

export interface StepOptions {
  /** From `redirectRules`. Without them, no redirect is left. */
  rules?: RedirectRules;
  /** The caller's own reason to hold a document back, as it is about to be written. */
  vet?(entry: Entry): Reason | undefined;
  /** Hears of each transaction that has gone through. */
  onDone?(ids: string[]): void;
}

/** Sanity's limit for a request. */
const largestBytes = 4_000_000;
/** After a conflict. They grow, as a query that lags can hide the document that was in the way. */
const pausesMs = [0, 500, 1500, 3000];
const revisionPrefix = 'step-';

/** Whether a document's last change is from a step, such as a link that was weakened. */
export const isFromStep = ({ _rev }: { _rev: string }): boolean => _rev.startsWith(revisionPrefix);

/** `randomUUID` is missing where the Studio is served without HTTPS. */
export const randomId = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

/** The sets that can go, and a problem for each document of the others. */
function judge(step: Step, sets: string[][], stored: Stored, vet: StepOptions['vet']) {
  const ready: string[][] = [];
  const problems: Problem[] = [];
  for (const set of sets) {
    const found = problemsOf(step, set, stored, ready.flat());
    const own = set.map((id): Problem | undefined => {
      const [reason, checked] = [vet?.(entryOf(stored, id)), found.find((each) => each.id === id)];
      return reason && (reason === 'changed' || !checked) ? { id, reason } : checked;
    });
    const other = own.find(Boolean)?.id;
    if (!other) {
      ready.push(set);
      continue;
    }
    const { draft, published } = entryOf(stored, other);
    const culprit = draft ?? published;
    const detail = culprit ? nameOf(culprit) : other;
    problems.push(
      ...set.map((id, at): Problem => own[at] ?? { id, reason: 'together', detail, other }),
    );
  }
  return { ready, problems };
}

type Refusal = Omit<Problem, 'id'> & { isConflict?: boolean };

/** Gives why Sanity refused, if it was for what is in the dataset. An outage or a bad token throws. */
async function write(client: SanityClient, mutations: Mutation[]): Promise<Refusal | undefined> {
  if (mutations.length === 0) return;
  if (new Blob([JSON.stringify(mutations)]).size > largestBytes) return { reason: 'tooLarge' };
  const options = { transactionId: revisionPrefix + randomId(), returnDocuments: false } as const;
  try {
    await patiently(client, () => client.mutate(mutations, options));
  } catch (error) {
    const status = statusOf(error);
    if (status === 413) return { reason: 'tooLarge' };
    if (!(error instanceof Error) || ![400, 404, 409].includes(Number(status))) throw error;
    return { reason: 'refused', detail: error.message, isConflict: status !== 400 };
  }
}

/** Parts the sets of a refused transaction: those that Sanity names go last, or else half of them. */
function parted(sets: string[][], { detail = '' }: Refusal): string[][][] {
  const named = sets.filter((set) => set.some((id) => detail.includes(`"${id}"`)));
  const last = named.length % sets.length > 0 ? named : sets.slice(sets.length >> 1);
  return [sets.filter((set) => !last.includes(set)), last];
}

async function attempt(
  client: SanityClient,
  step: Step,
  sets: string[][],
  options: StepOptions,
): Promise<Problem[]> {
  for (let tries = 0, before = ''; ; tries++) {
    const stored = await readFor(client, step, sets.flat());
    const { ready, problems } = judge(step, sets, stored, options.vet);
    const ids = ready.flat();
    const refusal = await write(
      client,
      await mutationsFor(client, step, ids, stored, options.rules),
    );
    if (!refusal) {
      options.onDone?.(ids);
      return problems;
    }
    const { isConflict, ...why } = refusal;
    if (ready.length > 1 && (tries > 0 || !isConflict)) {
      for (const part of parted(ready, refusal)) {
        problems.push(...(await attempt(client, step, part, options)));
      }
      return problems;
    }
    const state = [...stored.values()].map(({ _rev }) => _rev).join();
    const ms = isConflict ? pausesMs[tries] : undefined;
    if (ms === undefined) {
      // While others keep getting there first, nothing is wrong with the set.
      const isRace = isConflict && state !== before;
      return [
        ...problems,
        ...ids.map((id): Problem => (isRace ? { id, reason: 'changed' } : { id, ...why })),
      ];
    }
    before = state;
    await pause(ms);
  }
}

/**
 * Publishes or unpublishes sets of documents, given by their published ids. Each set goes whole or not
 * at all, in one transaction with its redirects, the references to it and its schedules. Small sets
 * share a transaction, and none is held back by another. It gives a problem for each document that stayed.
 */
export async function takeStep(
  client: SanityClient,
  step: Step,
  sets: string[][],
  options: StepOptions = {},
): Promise<Problem[]> {
  let count = 0;
  const batches = Map.groupBy(sets, (set) => Math.ceil((count += set.length) / largestSet));
  const problems: Problem[] = [];
  for (const batch of batches.values())
    problems.push(...(await attempt(client, step, batch, options)));
  return problems;
}
