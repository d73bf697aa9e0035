/** Runs `work` one call at a time. Calls that come meanwhile become one more run afterwards. */
export function mergeCalls(work: () => Promise<void>): () => Promise<void> {
  let running = Promise.resolve();
  let waiting: Promise<void> | undefined;
  return () => {
    waiting ??= running.then(() => {
      waiting = undefined;
      return work();
    });
    running = waiting.catch(() => {});
    return waiting;
  };
}
