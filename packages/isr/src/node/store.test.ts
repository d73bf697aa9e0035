import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { hasRedis, startRedis } from '../../../../e2e/support/redis.ts';
import { toEntry } from './entry.ts';
import { RedisStore } from './redis-store.ts';
import { MemoryStore } from './store.ts';

const redis = hasRedis && (await startRedis());
afterAll(() => redis && redis.stop());

const entry = (...tags) => toEntry(new Response('page'), ['site', ...tags], 60);
const put = async (store, key, ...tags) => store.begin(key)(await entry(...tags));

async function connect() {
  const store = new RedisStore(redis.url);
  onTestFinished(() => store.close());
  await store.ready;
  return store;
}

// Each gives the store that holds the pages, and the one that the purge reaches.
describe.each([
  ['memory', async () => Array(2).fill(new MemoryStore())],
  ['Redis', () => Promise.all([connect(), connect()])],
])('the %s store', (name, open) => {
  const contract = test.runIf(name === 'memory' || hasRedis);

  contract('has dropped the entries with a tag, and no others, when a purge resolves', async () => {
    const [holder, purger] = await open();
    await Promise.all([put(holder, '/a', 'a', 'both'), put(holder, '/b', 'b', 'both')]);
    await purger.purge(['a', 'unknown']);
    expect([holder.get('/a'), holder.get('/b')?.status]).toEqual([undefined, 200]);
  });

  contract('does not store a render that began before a purge of its tags', async () => {
    const [holder, purger] = await open();
    const [finishA, finishB] = [holder.begin('/a'), holder.begin('/b')];
    await purger.purge(['a']);
    expect([finishA(await entry('a')), finishB(await entry('b'))]).toEqual([false, true]);
    expect([holder.get('/a'), holder.get('/b')?.status]).toEqual([undefined, 200]);
  });
});

test.runIf(hasRedis)(
  'with Redis down pages are served but age quickly, and go once it is back',
  async () => {
    const [holder, purger] = await Promise.all([connect(), connect()]);
    await put(holder, '/a', 'a');
    const aged = { ...holder.get('/a'), renderedAt: Date.now() - 11_000 };
    expect(holder.isFresh(aged)).toBe(true);

    await redis.stop();
    await expect(purger.purge(['a'])).rejects.toThrow('did not confirm');
    await vi.waitUntil(() => !holder.isFresh(aged), { timeout: 30_000 });
    expect(holder.get('/a')).toBeDefined();

    await redis.start();
    await vi.waitUntil(() => !holder.get('/a') && holder.isFresh(aged), { timeout: 30_000 });
    await put(holder, '/b', 'b');
    await vi.waitFor(() => purger.purge(['b']), { timeout: 30_000 });
    expect(holder.get('/b')).toBeUndefined();
  },
);
