import { cacheStatus, change, edit, noWebhooks, sendWebhook } from '@repo/cli/testing/changes';
import { page } from '@repo/cli/testing/documents';
import { expect, test } from '@repo/cli/testing/fixtures';
import { twinOf } from '@repo/cli/testing/site';
import { hasRedis, startRedis, startWire } from '@repo/isr/redis/test-server';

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
    for (const path of ['/about', '/']) expect((await second.get(path)).status).toBe(200);

    await redis.start();
    await expect.poll(() => second.text('/about')).toContain('While it was down');
  } finally {
    await redis.stop();
  }
});

test('a healthy instance is fresh, whether the other is frozen or cut off', async ({ start }) => {
  test.skip(!hasRedis, 'redis-server is not installed');
  const redis = await startRedis();
  const wire = await startWire(redis.url);
  try {
    const healthy = await start({ ...noWebhooks, REDIS_URL: redis.url }, 'start', [page('about')]);
    const unwell = await start({ ...twinOf(healthy), REDIS_URL: wire.url }, 'build');
    const [id, { client }] = ['about', healthy];
    // From this purge on, each knows of the other.
    await expect(() => edit({ ...unwell, client }, id, { title: 'Both' })).toPass();
    for (const site of [healthy, unwell]) expect(await site.text('/about')).toContain('Both');

    unwell.process.child.kill('SIGSTOP');
    await edit(healthy, id, { title: 'While frozen' });
    expect(await healthy.text('/about')).toContain('While frozen');
    unwell.process.child.kill('SIGCONT');
    await expect.poll(() => unwell.text('/about')).toContain('While frozen');

    wire.hold();
    const missed = await change(healthy, id, { patch: { id, set: { title: 'While cut off' } } });
    expect((await sendWebhook(unwell, missed)).status).toBe(503);
    await expect.poll(() => healthy.text('/about')).toContain('While cut off');
  } finally {
    wire.close();
    await redis.stop();
  }
});

test('a purge that was accepted just before a shutdown reaches the other instance', async ({
  start,
}) => {
  test.skip(!hasRedis, 'redis-server is not installed');
  const redis = await startRedis();
  try {
    const staying = await start({ ...noWebhooks, REDIS_URL: redis.url }, 'start', [page('about')]);
    const leaving = await start(twinOf(staying), 'build');
    const id = 'about';
    const body = JSON.stringify(
      await change(staying, id, { patch: { id, set: { title: 'First' } } }),
    );
    await expect.poll(async () => (await sendWebhook(leaving, body)).status).toBe(200);
    expect(await staying.text('/about')).toContain('First');

    // A change that is old, and right behind another, is answered before its purge.
    const last = await change(staying, id, { patch: { id, set: { title: 'Last' } } });
    const { get } = leaving;
    const late = { 'sanity-transaction-time': new Date(0).toISOString() };
    await sendWebhook(leaving, { before: null, after: page('drafts.a') });
    leaving.get = (path, init) => get(path, { ...init, headers: { ...init.headers, ...late } });
    expect(await (await sendWebhook(leaving, last)).json()).toMatchObject({ isDeferred: true });
    await leaving.process.stop();
    expect(await staying.text('/about')).toContain('Last');
  } finally {
    await redis.stop();
  }
});

test('every instance hears of a schedule, whichever one its webhook reaches', async ({ start }) => {
  test.skip(!hasRedis, 'redis-server is not installed');
  const unpublish = (document) => ({
    _id: `schedule.${document}`,
    _type: 'schedule',
    document,
    unpublishAt: '2020-01-01T00:00:00Z',
  });
  const redis = await startRedis();
  try {
    // An instance lists the schedules at its start. Once it has carried one out, that is behind it.
    const lake = await start(noWebhooks, 'start', [page('news'), unpublish('first')]);
    await lake.process.printed(/"document":"first"/);
    const { client } = lake;
    await client.create(unpublish('second'));
    const shared = { ...twinOf(lake), REDIS_URL: redis.url };
    const other = await start({ ...shared, SCHEDULE_TOKEN: lake.env.LAKE_TOKEN }, 'build');
    await other.process.printed(/"document":"second"/);

    const called = { ...(await start(shared, 'build')), client };
    const id = 'schedule.news';
    const body = await change(called, id, { create: unpublish('news') });
    // Until both have joined Redis, a webhook fails or reaches no one.
    await expect
      .poll(() => sendWebhook(called, body).then(other.process.output))
      .toContain('"document":"news","step":"unpublish"');
  } finally {
    await redis.stop();
  }
});
