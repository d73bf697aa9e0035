import type { Planned, Step } from '@repo/core/schedules';
import { fromWallTime, toWallTime } from './times.ts';

export interface Situation {
  /** The steps that the schedule has so far. */
  steps: Planned[];
  hasDraft: boolean;
  isPublished: boolean;
  now: number;
}

interface Choice {
  time?: number;
  /** Its UI string has the key `schedules.problem.<problem>`. */
  problem?: 'skipped' | 'past' | 'no-draft' | 'not-live' | 'same';
}

/** Reads the two times that an editor has typed. An empty one is no step. */
export function readChoice(
  typed: Record<Step, string>,
  { steps, hasDraft, isPublished, now }: Situation,
): Record<Step, Choice> {
  function read(step: Step): Choice {
    if (!typed[step]) return {};
    // One that was left alone keeps its seconds, and may be overdue.
    const old = steps.find((each) => each.step === step && !each.failure)?.time;
    if (toWallTime(old) === typed[step]) return { time: old };
    const time = fromWallTime(typed[step]);
    return { time, problem: Number.isNaN(time) ? 'skipped' : time <= now ? 'past' : undefined };
  }

  const [publish, unpublish] = [read('publish'), read('unpublish')];
  if (publish.time && !hasDraft) publish.problem ??= 'no-draft';
  if (unpublish.time) {
    if (unpublish.time === publish.time) unpublish.problem ??= 'same';
    const isLiveByThen = isPublished || (publish.time ?? Infinity) < unpublish.time;
    if (!isLiveByThen) unpublish.problem ??= 'not-live';
  }
  return { publish, unpublish };
}
