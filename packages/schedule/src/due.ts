// Which steps to take now, and which to wait with.
import { isSchedule, nextStep, schedules, type Schedule } from '@repo/core/schedules';
import { isFromStep, query, read } from '@repo/site/publish';
import type { SanityClient, SanityDocument } from '@sanity/client';
import type { Due } from './groups.ts';

/** When to look at each schedule again, by its id. */
export type Looks = Map<string, number>;

/** The next step of each of these schedules, whenever it is. */
export async function nextSteps(client: SanityClient, ids: string[]): Promise<Due[]> {
  const now = Date.now();
  return [...(await read(client, ids)).values()].flatMap((schedule) => {
    if (!isSchedule(schedule)) return [];
    const next = nextStep(schedule, now);
    return next ? { ...next, schedule } : [];
  });
}

const isPast = (step: string) => `dateTime(${step}At) <= dateTime($now)`;
const pastQuery = `*[${schedules} && (${isPast('publish')} || ${isPast('unpublish')})]._id`;

/** The steps that are due. If any of these is, so may others be whose webhooks have yet to come. */
export async function dueSteps(client: SanityClient, ids: string[], looks: Looks): Promise<Due[]> {
  const steps = await nextSteps(client, ids);
  // One moment for all, or a set could be parted.
  const now = Date.now();
  if (steps.some(({ time }) => time <= now)) {
    const past = await query<string[]>(client, pastQuery, { now: new Date(now).toISOString() });
    steps.push(
      ...(await nextSteps(
        client,
        past.filter((id) => !ids.includes(id)),
      )),
    );
  }
  for (const { schedule, time } of steps) if (time > now) looks.set(schedule._id, time);
  return steps.filter(({ time }) => time <= now);
}

const quietMs = 10_000;

/** Until when a draft counts as being typed in: one that has just changed, after it was scheduled. */
export function typedUntil(draft: SanityDocument, { revision, _createdAt }: Schedule): number {
  const editedAt = Date.parse(draft._updatedAt);
  const isEdited = revision ? draft._rev !== revision : editedAt > Date.parse(_createdAt);
  const isRecent = Math.abs(Date.now() - editedAt) < quietMs;
  return isEdited && isRecent && !isFromStep(draft) ? editedAt + quietMs : 0;
}
