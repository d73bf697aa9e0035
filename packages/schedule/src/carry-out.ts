import { scheduleId, stepsOf, type Reason, type Step } from '@repo/core/schedules';
import {
  draftId,
  patiently,
  read,
  statusOf,
  takeStep,
  type Entry,
  type Problem,
} from '@repo/site/publish';
import type { RedirectRules } from '@repo/site/redirects';
import type { SanityClient } from '@sanity/client';
import { dueSteps, nextSteps, typedUntil, type Looks } from './due.ts';
import { groupsOf, type Due } from './groups.ts';

export interface Outcome {
  document: string;
  step: Step;
  /** Why it failed, if it did. */
  reason?: Reason;
  detail?: string;
}

export interface Context {
  client: SanityClient;
  rules: RedirectRules;
  /** The schedules that this process is carrying out. */
  underWay: Set<string>;
  report(outcome: Outcome): void;
}

type Failed = Due & Omit<Problem, 'id'>;

const againMs = 1000;
/** A script's times for what belongs together can be this far apart. */
const nearlyMs = 5000;

/** Failures are final, so they are written at once and only into schedules that are as they were. */
async function mark({ client, report }: Context, failed: Failed[], looks: Looks): Promise<void> {
  if (failed.length === 0) return;
  const patches = failed.map(({ schedule: { _id, _rev, revision }, step, at, reason, detail }) => ({
    patch: {
      id: _id,
      ifRevisionID: _rev,
      set: { [`${step}Failure`]: { reason, detail, at, revision } },
    },
  }));
  // Each may have another step, or have changed.
  for (const { schedule } of failed) looks.set(schedule._id, Date.now() + againMs);
  try {
    await patiently(client, () => client.mutate(patches, { returnDocuments: false }));
  } catch (error) {
    if (statusOf(error) === 404 || statusOf(error) === 409) return;
    throw error;
  }
  for (const { schedule, step, reason, detail } of failed) {
    report({ document: schedule.document, step, reason, detail });
  }
}

/** What fails whatever its document holds. After an outage, no part of a set that is over goes live. */
function hopeless(due: Due[]): Failed[] {
  const over = due.flatMap(({ schedule, step }) =>
    step === 'unpublish' && stepsOf(schedule)[0]?.step === 'publish' ? (schedule.set ?? []) : [],
  );
  return due.flatMap((each): Failed[] => {
    const { _id, document, set = '' } = each.schedule;
    if (_id !== scheduleId(document) || /^(drafts|versions)\./.test(document)) {
      return [{ ...each, reason: 'missing' }];
    }
    return each.step === 'publish' && over.includes(set) ? [{ ...each, reason: 'over' }] : [];
  });
}

/** Takes steps of one kind. It gives those that failed, and notes those that wait in `looks`. */
async function take(
  context: Context,
  step: Step,
  due: Due[],
  done: Due[],
  looks: Looks,
): Promise<Failed[]> {
  const { client, rules, report } = context;
  const byId = new Map(due.map((each) => [each.schedule.document, each]));
  const ids = step === 'publish' ? [...byId.keys()] : [];
  const stored = await read(client, ids.map(draftId));
  await read(
    client,
    ids.filter((id) => !stored.has(draftId(id))),
    stored,
  );
  const groups = groupsOf(due, stored);

  const waits = new Map<string, number>();
  function vet({ id, draft, schedule }: Entry): Reason | undefined {
    // Another server or an editor came first.
    if (!schedule || schedule._rev !== byId.get(id)?.schedule._rev) return 'changed';
    if (step === 'unpublish' || !draft) return;
    waits.set(id, typedUntil(draft, schedule));
    if (waits.get(id)) return 'changed';
    if (draft._rev === schedule.invalidRevision) return 'invalid';
  }
  function onDone(documents: string[]): void {
    done.push(...documents.flatMap((id) => byId.get(id) ?? []));
    for (const document of documents) report({ document, step });
  }
  const problems = await takeStep(client, step, groups, { rules, vet, onDone });

  const needed = problems.flatMap(({ reason, other }) => (reason === 'needs' && other) || []);
  const coming = (await nextSteps(client, needed.map(scheduleId))).filter(
    (next) => next.step === 'publish' && next.time < Date.now() + nearlyMs,
  );
  for (const { schedule, time } of coming) looks.set(schedule._id, time);
  // Another server may have published it just now.
  const arriving = [
    ...(await read(client, needed)).keys(),
    ...coming.map(({ schedule }) => schedule.document),
  ];
  const isWaiting = ({ reason, other = '' }: Problem) =>
    reason === 'changed' || (reason === 'needs' && arriving.includes(other));

  return groups.flatMap((group) => {
    const own = problems.filter(({ id }) => group.includes(id));
    const later = Math.max(Date.now() + againMs, ...group.map((id) => waits.get(id) ?? 0));
    const waitsAsOne = own.some(isWaiting);
    return own.flatMap(({ id, ...why }) => {
      // An end is a promise, even where another in its set cannot be kept.
      const staysDue = waitsAsOne || (step === 'unpublish' && why.reason === 'together');
      if (staysDue) looks.set(scheduleId(id), later);
      const each = byId.get(id);
      return each && !staysDue ? { ...each, ...why } : [];
    });
  });
}

/** Carries out what is due of these schedules, and tells when each needs another look. */
export async function carryOut(context: Context, ids: string[]): Promise<Looks> {
  const { client, underWay } = context;
  const looks: Looks = new Map();
  const mine = new Set<string>();
  /** What an earlier call is still at gets a look afterwards, in case it has changed. */
  function isFree(id: string): boolean {
    const isTaken = underWay.has(id) && !mine.has(id);
    if (isTaken) looks.set(id, Date.now() + againMs);
    return !isTaken;
  }

  try {
    for (let left = ids.filter(isFree); left.length > 0;) {
      const due = (await dueSteps(client, left, looks)).filter(({ schedule }) =>
        isFree(schedule._id),
      );
      for (const { schedule } of due) for (const set of [mine, underWay]) set.add(schedule._id);
      const lost = hopeless(due);
      await mark(context, lost, looks);

      const done: Due[] = [];
      const failed: Failed[] = [];
      // Ends first, as a new page may take the slug of an old one.
      for (const step of ['unpublish', 'publish'] as const) {
        const steps = due.filter(
          (each) => each.step === step && !lost.some(({ schedule }) => schedule === each.schedule),
        );
        failed.push(...(await take(context, step, steps, done, looks)));
      }
      if (done.length === 0) await mark(context, failed, looks);
      // One step can clear the way for another, as a new home page does for the end of the old.
      const unfinished = [
        ...done.filter(({ schedule }) => stepsOf(schedule).length > 1),
        ...failed,
      ];
      left = done.length > 0 ? unfinished.map(({ schedule }) => schedule._id) : [];
    }
  } finally {
    for (const id of mine) underWay.delete(id);
  }
  return looks;
}
