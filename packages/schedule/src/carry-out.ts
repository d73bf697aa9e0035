import type { Failure, Reason, Schedule, Step } from '@repo/core/schedules';
import { createLimit } from '@repo/isr';
import type { RedirectRules } from '@repo/site/redirects';
import { ClientError, type Mutation, type SanityClient } from '@sanity/client';
import { nextStep } from './steps.ts';
import { clearing, publishing, unpublishing } from './transactions.ts';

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
  report(outcome: Outcome): void;
}

/** A draft that changed this recently is being edited, and the Studio has yet to validate it. */
const graceMs = 10_000;

/** When to look at the schedule again, if ever; or why its step cannot be taken. */
type Result = { nextAt?: number } | { schedule: Schedule; step: Step; failure: Failure };

/** Whether a write was refused for what is in the dataset, and not for an outage or the token. */
const isConflict = (error: unknown): error is ClientError =>
  error instanceof ClientError && [400, 404, 409, 413].includes(error.statusCode);

/** Takes the steps of one schedule that are due. It reads by id, as queries lag behind writes. */
async function attempt({ client, rules, report }: Context, id: string): Promise<Result> {
  let refused: { state: string; error: ClientError } | undefined;
  for (;;) {
    const schedule = await client.getDocument<Schedule>(id);
    const next = schedule?._type === 'schedule' ? nextStep(schedule, Date.now()) : undefined;
    if (!schedule || !next || next.time > Date.now()) return { nextAt: next?.time };

    const { document, revision } = schedule;
    const { step, at } = next;
    const fail = (reason: Reason, detail?: string): Result => ({
      schedule,
      step,
      failure: { reason, detail, at, revision },
    });
    if (id !== `schedule.${document}` || /^(drafts|versions)\./.test(document)) {
      return fail('missing');
    }
    const [draft, published] = await client.getDocuments([`drafts.${document}`, document]);

    // After a refusal, a change means that another server or an editor came first.
    const state = [schedule, draft, published].map((each) => each?._rev).join();
    if (state === refused?.state) {
      const isReferenced = /HasExistingReferences/.test(JSON.stringify(refused.error.details));
      return fail(isReferenced ? 'referenced' : 'refused', refused.error.message);
    }

    let mutations: Mutation[];
    if (step === 'unpublish') mutations = published ? unpublishing(published, rules) : [];
    else if (!draft) return fail(published ? 'noDraft' : 'missing');
    else if (draft._rev === revision) {
      mutations = await publishing(client, document, draft, published ?? null, rules);
    } else {
      const editedAt = Date.parse(draft._updatedAt);
      const isBeingEdited = Math.abs(Date.now() - editedAt) < graceMs;
      return isBeingEdited ? { nextAt: editedAt + graceMs } : fail('changed');
    }

    try {
      await client.mutate([...clearing(schedule, step), ...mutations], { returnDocuments: false });
      report({ document, step });
    } catch (error) {
      if (!isConflict(error)) throw error;
      refused = { state, error };
    }
  }
}

/** Carries out what is due of these schedules, and tells when each needs another look. */
export async function carryOut(context: Context, ids: string[]): Promise<Map<string, number>> {
  // Sanity takes 25 mutations a second.
  const limit = createLimit({ atOnce: 4 });
  const looks = new Map<string, number>();
  const errors: unknown[] = [];

  for (let left = ids; left.length > 0;) {
    const failed: Extract<Result, { failure: Failure }>[] = [];
    const attend = async (id: string) => {
      const result = await limit(() => attempt(context, id));
      if ('failure' in result) failed.push(result);
      else if (result.nextAt) looks.set(id, result.nextAt);
    };
    await Promise.all(left.map((id) => attend(id).catch((error) => errors.push(error))));

    if (errors.length > 0) throw errors[0];

    // One step can clear the way for another, as when a page is published with what it refers to.
    const isStuck = failed.length === left.length;
    left = failed.map(({ schedule }) => schedule._id);
    for (const { schedule, step, failure } of isStuck ? failed : []) {
      const { _id, _rev, document } = schedule;
      const patch = context.client.patch(_id).ifRevisionId(_rev);
      try {
        await patch.set({ [`${step}Failure`]: failure }).commit({ returnDocuments: false });
        context.report({ document, step, reason: failure.reason, detail: failure.detail });
      } catch (error) {
        if (!isConflict(error) || error.statusCode === 400) throw error;
      }
    }
  }
  return looks;
}
