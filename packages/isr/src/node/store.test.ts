import { expect, test } from 'vitest';
import { toEntry } from './entry.ts';
import { MemoryStore } from './store.ts';
import { put, testStore } from './test-contract.ts';

testStore(async () => Array(2).fill(new MemoryStore()));

test.each([
  ['404s', () => new Response('Not found', { status: 404 })],
  ['redirects', () => new Response(null, { status: 301, headers: { location: '/' } })],
  ['redirects in data', () => Response.json({ type: 'redirect', location: '/' })],
  [
    '404s in data',
    () => Response.json({ type: 'data', nodes: [{ type: 'error', error: { status: 404 } }] }),
  ],
])('%s crowd out no page, and a full cache still takes them', async (_, respond) => {
  const store = new MemoryStore(200_000);
  const paths = Array.from({ length: 100 }, (_, n) => `/${n}`);
  for (const path of paths) await put(store, path);
  const kept = paths.filter((path) => store.get(path));
  expect(kept.length).toBeGreaterThan(50);

  for (let n = 0; n < 300; n++) store.begin(`/x${n}`)(await toEntry(respond(), ['site'], 60));
  expect(paths.filter((path) => store.get(path))).toEqual(kept);
  expect(store.get('/x299')).toBeDefined();
  expect(store.bytes).toBeLessThanOrEqual(150_000);
  await store.purge(['site']);
  expect(store.bytes).toBe(0);
});
