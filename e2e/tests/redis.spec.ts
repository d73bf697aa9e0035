import { hasRedis, startRedis } from '@repo/isr/redis/test-server';
import { cacheStatus, change, edit, noWebhooks, sendWebhook } from '../support/changes.ts';
import { page } from '../support/documents.ts';
import { expect, test } from '../support/fixtures.ts';
import { twinOf } from '../support/site.ts';

test('a purge reaches every instance, and one that missed a purge drops its pages', async ({
  start,
}) => {
  test.skip(!hasRedis, 'redis-server is not installed');
  const redis = await startRedis();
  try {
    const first = await start({ ...noWebhooks, REDIS_URL: redis.url }, 'start', [page('about')]);
    const second = await start(twinOf(first));
    await expect.poll(() => cacheStatus(second, '/about')).toBe('HIT');

    await edit(first, 'about', { title: 'Through Redis' });
    expect(await second.text('/about')).toContain('Through Redis');

    await redis.stop();
    const id = 'about';
    const missed = await change(first, id, { patch: { id, set: { title: 'While it was down' } } });
    expect((await sendWebhook(first, missed)).status).toBe(503);
    expect(await first.text('/about')).toContain('While it was down');
    for (const path of ['/about', '/blog']) expect((await second.get(path)).status).toBe(200);

    await redis.start();
    await expect.poll(() => second.text('/about')).toContain('While it was down');
  } finally {
    await redis.stop();
  }
});
