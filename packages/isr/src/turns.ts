// One thread serves cached pages and does all other work. So that work starts in turns, one for each
// round of the event loop. Node also accepts one connection a round, and a hit behind a burst of them
// would wait for as many turns. So while connections keep coming, they go first.
import { perProcess } from '@repo/core/process';

/** The longest that work gives way to them. */
const patienceMs = 1000;

interface Turns {
  waiting: (() => void)[];
  sockets: WeakSet<object>;
  isArriving: boolean;
  /** When a round last had no new connection, or nothing waited. */
  calmAt: number;
}

const turns = perProcess<Turns>('turns', {
  waiting: [],
  sockets: new WeakSet(),
  isArriving: false,
  calmAt: 0,
});

function giveTurn(): void {
  if (!turns.isArriving) turns.calmAt = performance.now();
  if (!turns.isArriving || performance.now() > turns.calmAt + patienceMs) turns.waiting.shift()?.();
  turns.isArriving = false;
  if (turns.waiting.length > 0) setImmediate(giveTurn);
}

/** Call this with the socket of every request. */
export function noteSocket(socket: object): void {
  if (turns.sockets.has(socket)) return;
  turns.sockets.add(socket);
  turns.isArriving = true;
}

/** Resolves when it is the caller's turn to do a few milliseconds of work. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (turns.waiting.push(resolve) > 1) return;
    turns.calmAt = performance.now();
    setImmediate(giveTurn);
  });
}
