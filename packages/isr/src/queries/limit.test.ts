import { expect, test } from 'vitest';
import { createLimit } from './limit.ts';

test('work that waits too long is refused and never runs, and a failure frees its place', async () => {
  const limit = createLimit({ atOnce: 1, waitMs: 1 });
  const gate = Promise.withResolvers();
  const ran = [];
  const first = limit(() => gate.promise);
  await expect(limit(async () => ran.push('late'))).rejects.toMatchObject({ status: 503 });
  const waiting = ['a', 'b'].map((name) => limit(async () => ran.push(name)));
  gate.reject(new Error('Failed'));
  await expect(first).rejects.toThrow('Failed');
  await Promise.all(waiting);
  expect(ran).toEqual(['a', 'b']);
});
