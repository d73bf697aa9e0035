import { perProcess } from '@repo/core/process';

const unfinished = perProcess('unfinished', new Set<Promise<unknown>>());

/** Holds a shutdown back until this purge has ended, well or badly. */
export function finishBeforeExit<T>(purge: Promise<T>): Promise<T> {
  const ended: Promise<unknown> = Promise.allSettled([purge]).then(() => unfinished.delete(ended));
  unfinished.add(ended);
  return purge;
}

/** Resolves when every accepted purge has been carried out, or has used up its tries. Never rejects. */
export async function purgesDone(): Promise<void> {
  while (unfinished.size > 0) await Promise.all(unfinished);
}
