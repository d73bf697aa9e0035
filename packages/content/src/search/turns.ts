import { nextTurn } from '@repo/isr';

/** Searching is work for the one thread that also serves cached pages. */
const turnMs = 4;

/** Runs `work` on each item, and lets other requests in between. */
export async function inTurns<T>(items: Iterable<T>, work: (item: T) => void): Promise<void> {
  let until = 0;
  for (const item of items) {
    if (performance.now() > until) {
      await nextTurn();
      until = performance.now() + turnMs;
    }
    work(item);
  }
}
