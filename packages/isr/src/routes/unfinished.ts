// The Node server and the app are separate bundles in one process, so they meet here.
const shared: typeof globalThis & { isrUnfinished?: Set<Promise<unknown>> } = globalThis;
const unfinished = (shared.isrUnfinished ??= new Set());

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
