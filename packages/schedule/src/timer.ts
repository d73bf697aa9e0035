import { ClientError } from '@sanity/client';

export interface Work {
  /** When each schedule is due, by its id. */
  list(): Promise<Map<string, number>>;
  /** Carries these out, and tells when each needs another look. */
  attend(ids: string[]): Promise<Map<string, number>>;
  onError(error: unknown): void;
}

export interface Timer {
  /** Has it look at a schedule that has changed. */
  hear(id: string): void;
  /** Whether Sanity refused the token the last time. */
  isRefused(): boolean;
  stop(): void;
}

/** In case a webhook is lost. That makes 2,880 requests a month. */
export const listMinutes = 15;
/** A long timeout would miss its time after the machine has slept, or its clock was set. */
const tickMs = 250;

/** Carries each schedule out at its time. While none is due, it asks the CMS only for the list. */
export function startTimer({ list, attend, onError }: Work): Timer {
  const looks = new Map<string, number>();
  let [listAt, pausedUntil, failures] = [0, 0, 0];
  let [isListing, isRefused] = [false, false];

  function note(id: string, time: number): void {
    looks.set(id, Math.min(time, looks.get(id) ?? Infinity));
  }

  async function refresh(): Promise<void> {
    for (const [id, time] of await list()) note(id, time);
    listAt = Date.now() + listMinutes * 60_000;
  }

  async function look(due: string[]): Promise<void> {
    for (const id of due) looks.delete(id);
    try {
      for (const [id, time] of await attend(due)) note(id, time);
    } catch (error) {
      for (const id of due) note(id, 0);
      throw error;
    }
  }

  async function watch(work: Promise<void>): Promise<void> {
    try {
      await work;
      [failures, isRefused] = [0, false];
    } catch (error) {
      isRefused = error instanceof ClientError && [401, 403].includes(error.statusCode);
      // A short outage delays a schedule by seconds, and a long one does not flood the log.
      pausedUntil = Date.now() + (isRefused ? 300_000 : ++failures > 30 ? 60_000 : 2000);
      onError(error);
    }
  }

  // No tick waits for an earlier one, so a long batch delays nothing else.
  const interval = setInterval(() => {
    if (Date.now() < pausedUntil) return;
    if (!isListing && Date.now() >= listAt) {
      isListing = true;
      void watch(refresh()).then(() => (isListing = false));
    }
    const due = [...looks].filter(([, time]) => time <= Date.now()).map(([id]) => id);
    if (due.length > 0) void watch(look(due));
  }, tickMs).unref();

  return {
    // Webhooks come one at a time, and those of one second share a request.
    hear: (id) => note(id, Math.ceil(Date.now() / 1000) * 1000),
    isRefused: () => isRefused,
    stop: () => clearInterval(interval),
  };
}
