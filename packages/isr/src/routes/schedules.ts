// A webhook reaches one instance. A schedule's change is broadcast as a purge, so that all get it.
import { hearing } from '../queries/hearing.ts';
import { isVercel } from '../vercel/deployment.ts';
import { purge } from './guard.ts';

const prefix = 'heard:';

/** Tells every instance that this schedule has changed. On Vercel, none would be listening. */
export async function announceSchedule(url: URL, id: string): Promise<void> {
  if (!isVercel) await purge(url, [prefix + id], []);
}

/** Calls back with the id of each schedule that is written, until the returned function is called. */
export function onSchedule(hear: (id: string) => void): () => void {
  function listener(tags: string[]): void {
    for (const tag of tags)
      if (tag.startsWith(`${prefix}schedule.`)) hear(tag.slice(prefix.length));
  }
  hearing.listeners.add(listener);
  return () => hearing.listeners.delete(listener);
}
