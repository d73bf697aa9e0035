// Searching is work for the one thread that also serves cached pages. So it is done in short
// turns, one for each round of the event loop, however many searches there are.
const turnMs = 4;

const waiting: (() => void)[] = [];

function giveTurn(): void {
  waiting.shift()?.();
  if (waiting.length > 0) setImmediate(giveTurn);
}

function nextTurn(): Promise<void> {
  return new Promise((resolve) => waiting.push(resolve) === 1 && setImmediate(giveTurn));
}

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
