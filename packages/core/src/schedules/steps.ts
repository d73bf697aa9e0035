// What a schedule still has to do. The server and the Studio read it alike.
import type { Mutation } from '@sanity/client';
import type { Failure, Schedule, Step } from './schedule.ts';

export interface Planned {
  step: Step;
  /** As it is stored. */
  at: string;
  /** NaN if `at` is no time. */
  time: number;
  failure?: Failure;
}

/** Without an offset, each server would read a time in its own zone. */
const hasOffset = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:?\d\d)$/;

function planned(schedule: Schedule, step: Step): Planned[] {
  const at = schedule[`${step}At`];
  if (!at) return [];
  const time = typeof at === 'string' && hasOffset.test(at) ? Date.parse(at) : NaN;
  if (Number.isNaN(time)) return [{ step, at, time, failure: { reason: 'badTime', at } }];
  const failure = schedule[`${step}Failure`];
  const isSameDraft = String(failure?.revision) === String(schedule.revision);
  const holds = failure?.at === at && (step !== 'publish' || isSameDraft);
  return [{ step, at, time, failure: holds ? failure : undefined }];
}

/** Its steps, the earlier first. */
export function stepsOf(schedule: Schedule): Planned[] {
  const steps = [...planned(schedule, 'publish'), ...planned(schedule, 'unpublish')];
  return steps.sort((a, b) => a.time - b.time || 0);
}

/** The step to take next. What should be gone again by now is never published, not for a moment. */
export function nextStep(schedule: Schedule, now: number): Planned | undefined {
  const steps = stepsOf(schedule);
  const isOver = steps[1]?.step === 'unpublish' && steps[1].time <= now;
  return steps.slice(isOver ? 1 : 0).find(({ failure }) => !failure);
}

/** The fields that hold a step. */
export function fieldsOf(step: Step): string[] {
  const ofDraft = step === 'publish' ? ['revision', 'invalidRevision', 'takenAlong'] : [];
  return [`${step}At`, `${step}Failure`, ...ofDraft];
}

/** Takes steps out of a schedule, and deletes it with its last. Of two writers, only one succeeds. */
export function withoutSteps(schedule: Schedule, steps: Step[]): Mutation[] {
  if (steps.length === 0) return [];
  const { _id: id, _rev: ifRevisionID } = schedule;
  const isEmpty = stepsOf(schedule).every(({ step }) => steps.includes(step));
  const patch = { id, ifRevisionID, unset: steps.flatMap(fieldsOf) };
  return isEmpty ? [{ patch }, { delete: { id } }] : [{ patch }];
}

/** The steps that are settled once a document is published or unpublished, at its time or by hand. */
export function settledBy(schedule: Schedule, taken: Step, now: number): Step[] {
  const steps = stepsOf(schedule);
  const own = steps.find(({ step }) => step === taken);
  const isSettled = ({ step, time, failure }: Planned) =>
    (own && own.time <= now && time <= own.time) ||
    // An end that is still to come stays a promise, as the page may return before it.
    (step === 'publish' ? taken === 'publish' : taken === 'unpublish' && failure);
  return steps.filter(isSettled).map(({ step }) => step);
}
