import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { put, testStore } from '../node/store-contract.ts';
import { RedisStore } from './store.ts';
import { hasRedis, startRedis } from './test-server.ts';

const redis = hasRedis && (await startRedis());
afterAll(() => redis && redis.stop());

async function connect() {
  const store = new RedisStore(redis.url);
  onTestFinished(() => store.close());
  await store.ready;
  return store;
}

describe.runIf(hasRedis)('two instances', () =>
  testStore(() => Promise.all([connect(), connect()])),
);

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
