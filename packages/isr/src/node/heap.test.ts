import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { youngLimit } from './heap.ts';

const mb = 2 ** 20;

test('the young generation follows a container’s limit', () => {
  const limits = [0, 2 ** 64, 1024 * mb, 256 * mb].map((bytes) => youngLimit(bytes) / mb);
  expect(limits).toEqual([32, 32, 32, 16]);
});

test('V8 still obeys the flag that stops the young generation from doubling', () => {
  const script = `
    import { fitHeap } from ${JSON.stringify(new URL('heap.ts', import.meta.url))};
    import { getHeapSpaceStatistics } from 'node:v8';
    fitHeap();
    let [kept, largest] = [[], 0];
    for (let turn = 0; turn < 1000; turn++) {
      kept = [...kept.slice(-10), Array.from({ length: 5000 }, (_, n) => ({ text: 'a' + n }))];
      await new Promise(setImmediate);
      const young = getHeapSpaceStatistics().find((space) => space.space_name === 'new_space');
      largest = Math.max(largest, young.space_size);
    }
    console.log(String(largest));`;
  const largest = Number(execFileSync(process.execPath, ['--input-type=module', '-e', script]));
  expect(largest).toBeGreaterThan(4 * mb);
  expect(largest).toBeLessThanOrEqual(32 * mb);
});
