import { setImmediate as nextRound } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createArrivals } from './arrivals.ts';

test('work gives way to new connections, but not for ever, and not to old ones', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => vi.useRealTimers());
  const { note, defer } = createArrivals();
  const started = [];
  async function rounds(socketOf) {
    for (let round = 0; round < 5; round++) await nextRound(note({ socket: socketOf() }));
  }

  defer(() => started.push('a'));
  await rounds(() => ({}));
  expect(started).toEqual([]);
  vi.advanceTimersByTime(251);
  defer(() => started.push('b'));
  await rounds(() => ({}));
  expect(started).toEqual(['a']);
  await rounds(() => started);
  expect(started).toEqual(['a', 'b']);
});
