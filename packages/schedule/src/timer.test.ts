import { expect, onTestFinished, test, vi } from 'vitest';
import { startTimer } from './timer.ts';

const [minute, day] = [60_000, 86_400_000];

function setUp(times) {
  vi.useFakeTimers({ now: 0 });
  const list = vi.fn(async () => new Map(Object.entries(times)));
  const attend = vi.fn(async () => new Map());
  const timer = startTimer({ list, attend, onError() {} });
  onTestFinished(() => (timer.stop(), void vi.useRealTimers()));
  return { list, attend };
}

test('it asks four times an hour while nothing is due, and so finds a schedule whose webhook was lost', async () => {
  const times = { far: 400 * day };
  const { list, attend } = setUp(times);
  await vi.advanceTimersByTimeAsync(59 * minute);
  expect([list.mock.calls.length, attend.mock.calls]).toEqual([4, []]);
  times.unheard = 62 * minute;
  await vi.advanceTimersByTimeAsync(3 * minute - 1);
  expect(attend).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(500);
  expect(attend.mock.calls).toEqual([[['unheard']]]);
});

test('it keeps its time when the machine has slept, and tries again after an outage', async () => {
  const { attend } = setUp({ a: day });
  await vi.advanceTimersByTimeAsync(1000);
  attend.mockRejectedValueOnce(new Error('Down'));
  vi.setSystemTime(day);
  await vi.advanceTimersByTimeAsync(4000);
  expect(attend.mock.calls).toEqual([[['a']], [['a']]]);
});
