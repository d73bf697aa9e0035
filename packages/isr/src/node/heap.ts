// Left alone, V8 lets the young generation grow to 128 MB and keeps some 200 MB of garbage in all.
// A small young generation is no fix: each render's objects then outlive a collection, which costs
// a fifth of the speed.
import { PerformanceObserver } from 'node:perf_hooks';
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

const mb = 2 ** 20;

/** How large the young generation may get: a sixteenth of a container's memory, and at most 32 MB. */
export const youngLimit = (containerBytes: number): number =>
  Math.min(32 * mb, (containerBytes || Infinity) / 16);

/** Fits the heap to the memory that the process may use. A size that was given to Node itself stands. */
export function fitHeap(): void {
  if (/semi.space.size/.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`)) return;
  setFlagsFromString('--heap-growing-percent=30');
  // Its largest size cannot be set once Node runs, but whether it doubles can.
  const limit = youngLimit(process.constrainedMemory());
  let factor = 2;
  new PerformanceObserver(() => {
    const young = getHeapSpaceStatistics().find(({ space_name: name }) => name === 'new_space');
    const wanted = 2 * (young?.space_size ?? 0) <= limit ? 2 : 1;
    if (wanted !== factor) setFlagsFromString(`--semi-space-growth-factor=${(factor = wanted)}`);
  }).observe({ entryTypes: ['gc'] });
}
