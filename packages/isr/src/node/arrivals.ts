import type { IncomingMessage } from 'node:http';

/** The longest that work gives way to connections that keep coming. */
const patienceMs = 250;

export interface Arrivals {
  /** Call this for every request. */
  note(request: Pick<IncomingMessage, 'socket'>): void;
  /** Starts work for the app, in a later round of the event loop. */
  defer(work: () => void): void;
}

/**
 * Node accepts one connection in each round of its event loop. If every one of a burst began its
 * render at once, a cache hit behind them would wait for all. So they are accepted first.
 */
export function createArrivals(): Arrivals {
  const known = new WeakSet<object>();
  const queue: { work: () => void; since: number }[] = [];
  let isArriving = false;

  function startNext(): void {
    const waitedMs = performance.now() - (queue[0]?.since ?? 0);
    const next = !isArriving || waitedMs > patienceMs ? queue.shift() : undefined;
    isArriving = false;
    if (queue.length > 0) setImmediate(startNext);
    next?.work();
  }

  return {
    note({ socket }) {
      if (known.has(socket)) return;
      known.add(socket);
      isArriving = true;
    },
    defer(work) {
      if (queue.push({ work, since: performance.now() }) === 1) setImmediate(startNext);
    },
  };
}
