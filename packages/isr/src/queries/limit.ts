import { error } from '@sveltejs/kit';

export interface LimitOptions {
  atOnce: number;
  /** How many more may wait for their turn, and for how long. */
  waiting?: number;
  waitMs?: number;
  /** Called for work that is turned away, which then ends in a 503. */
  onRefusal?(): void;
}

export type Limit = <T>(work: () => Promise<T>) => Promise<T>;

/** Runs so much work at once and queues some more, first come first served. The rest is refused. */
export function createLimit({
  atOnce,
  waiting = Infinity,
  waitMs,
  onRefusal,
}: LimitOptions): Limit {
  const queue = new Set<() => void>();
  let running = 0;

  function getsTurn(): Promise<boolean> {
    const { promise, resolve } = Promise.withResolvers<boolean>();
    function leave(isTurn = true): void {
      queue.delete(leave);
      clearTimeout(timer);
      resolve(isTurn);
    }
    const timer = waitMs ? setTimeout(leave, waitMs, false) : undefined;
    queue.add(leave);
    return promise;
  }

  return async (work) => {
    if (running < atOnce) running++;
    else if (queue.size >= waiting || !(await getsTurn())) {
      onRefusal?.();
      error(503, 'Service Unavailable');
    }
    try {
      return await work();
    } finally {
      // The place goes straight to the next, so that no newcomer takes it.
      const [next] = queue;
      if (next) next();
      else running--;
    }
  };
}
