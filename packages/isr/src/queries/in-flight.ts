import { hearing } from './hearing.ts';
import type { Result } from './results.ts';

const running = new Map<string, Promise<Result>>();

// A query's tags are known only from its answer, so nobody joins any that began before a purge.
hearing.listeners.add(() => running.clear());

/** Runs a query, or joins an identical one that is in flight. */
export function shareQuery(key: string, ask: () => Promise<Result>): Promise<Result> {
  const known = running.get(key);
  if (known) return known;
  const result: Promise<Result> = ask().finally(() => {
    if (running.get(key) === result) running.delete(key);
  });
  running.set(key, result);
  return result;
}
