import { setImmediate as nextRound } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { nextTurn, noteSocket } from './turns.ts';

test('work gives way to new connections, but not for ever, and not to old ones', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => vi.useRealTimers());
  const started = [];
  const ask = (name) => void nextTurn().then(() => started.push(name));
  async function rounds(socketOf) {
    for (let round = 0; round < 5; round++) await nextRound(noteSocket(socketOf()));
  }

  ask('a');
  await rounds(() => ({}));
  expect(started).toEqual([]);
  vi.advanceTimersByTime(1001);
  await rounds(() => ({}));
  expect(started).toEqual(['a']);
  ask('b');
  await rounds(() => started);
  expect(started).toEqual(['a', 'b']);
});
