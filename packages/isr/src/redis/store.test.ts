import { createClient } from '@redis/client';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { put, testStore } from '../node/test-contract.ts';
import { hearing } from '../queries/hearing.ts';
import { RedisStore } from './store.ts';
import { hasRedis, startRedis, startWire } from './test-server.ts';

const redis = hasRedis && (await startRedis());
afterAll(() => redis && redis.stop());

async function connect(options, url = redis.url) {
  const store = new RedisStore(url, options);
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

test.runIf(hasRedis)('sites that share a Redis, and its other users, are left alone', async () => {
  const stranger = await createClient({ url: redis.url, RESP: 3 }).connect();
  onTestFinished(() => stranger.destroy());
  await stranger.pSubscribe('*', () => {});
  async function instanceOf(site) {
    vi.stubEnv('PUBLIC_SITE_URL', site);
    const store = await connect().finally(vi.unstubAllEnvs);
    await put(store, '/a', 'a');
    return store;
  }
  const purger = await instanceOf('https://one.test');
  const twin = await instanceOf('https://one.test');
  const other = await instanceOf('https://two.test');
  for (const junk of ['hello', 'null', '{"from":"x","tags":7}']) {
    await stranger.publish('isr:purges:https://one.test', junk);
  }

  await purger.purge(['a']);
  expect([twin.get('/a'), other.get('/a')?.status]).toEqual([undefined, 200]);
});

test.runIf(hasRedis)('a frozen instance fails no purge, is missed, and catches up', async () => {
  const wire = await startWire(redis.url);
  onTestFinished(wire.close);
  const onError = vi.fn();
  const [purger, healthy] = await Promise.all([connect({ onError }), connect()]);
  const frozen = await connect({}, wire.url);
  await frozen.purge(['known to all']);
  await Promise.all([put(healthy, '/a', 'a'), put(frozen, '/a', 'a')]);

  wire.hold();
  await purger.purge(['a']);
  await purger.purge(['b']);
  expect([healthy.get('/a'), frozen.get('/a')?.status]).toEqual([undefined, 200]);
  expect(onError).toHaveBeenCalledOnce();
  await vi.waitUntil(() => hearing.peerLostAt !== undefined, { timeout: 30_000 });

  wire.release();
  await vi.waitUntil(() => !frozen.get('/a'), { timeout: 30_000 });
});
