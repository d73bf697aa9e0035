// Whether anything carries schedules out. The site tells the Studio and `pnpm verify`.

export const statusPath = '/api/schedule/status';

/** What the site answers there. `variable` names what is unset or refused, and never has a value. */
export type Status =
  | { runner: 'timer'; lateMinutes: number }
  | { runner: 'cron' }
  | { runner: 'none'; variable: string };

/** A host cannot tell whether a cron job exists, so the route notes its calls in this document. */
export const callsId = 'scheduler.calls';

/** It notes one call in this many minutes, and skips those between. */
export const noteMinutes = 10;

export interface Calls {
  /** The last few that were noted, the latest first. */
  times: string[];
}

/**
 * How late a cron job may carry a schedule out: 0 if it calls about as often as calls are noted, or
 * more often. Undefined if it has never called, or has stopped.
 */
export function cronLateMinutes(calls: Calls | null | undefined, now: number): number | undefined {
  const minutes = (calls?.times ?? []).map((time) => (now - Date.parse(time)) / 60_000);
  const gaps = minutes.slice(1).map((ago, index) => ago - (minutes[index] ?? 0));
  // The median, as an outage makes a long gap and a call by hand a short one. With none, the job
  // may be daily.
  const gap = gaps.sort((a, b) => a - b)[Math.floor(gaps.length / 2)] ?? 24 * 60;
  if ((minutes[0] ?? Infinity) > 2 * gap + noteMinutes) return undefined;
  return gap < 1.6 * noteMinutes ? 0 : Math.round(gap);
}
