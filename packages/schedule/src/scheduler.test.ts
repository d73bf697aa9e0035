import { clientConfig } from '@repo/core';
import { callsId, cronLateMinutes } from '@repo/core/schedules';
import { createWebhook } from '@repo/isr';
import { startLake } from '@repo/lake';
import { createClient } from '@sanity/client';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, request as forward } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createScheduler } from './scheduler.ts';

const token = 'token';
const inSeconds = (seconds) => new Date(Date.now() + seconds * 1000).toISOString();
const tool = (_id, slug, more = {}) => ({ _id, _type: 'tool', slug: { current: slug }, ...more });
const ref = (_ref, more = {}) => ({ _type: 'reference', _ref, ...more });
/** A draft that nobody is editing any more. */
const old = { _updatedAt: '2020-01-01T00:00:00Z' };
const waiting = (id) => ref(id, { _weak: true, _strengthenOnPublish: { type: 'tool' } });
const reasonsOf = (outcomes) =>
  Object.fromEntries(outcomes.map(({ document, reason = 'done' }) => [document, reason]));
const soon = { timeout: 20_000, interval: 20 };

async function setUp(documents = [], options = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'schedule-test-'));
  const { url, close } = await startLake({ dir, port: 0, token, editorOrigins: [], ...options });
  onTestFinished(() => close().then(() => rmSync(dir, { recursive: true })));
  const config = clientConfig({ PUBLIC_SANITY_API_HOST: url });
  const client = createClient({ ...config, token, perspective: 'raw' });
  await client.mutate(documents.map((create) => ({ create })));
  const env = { PUBLIC_SANITY_API_HOST: url, SCHEDULE_TOKEN: token, CRON_SECRET: 'cron' };
  const log = vi.fn();
  const server = (more = {}, hasTimer = false) =>
    createScheduler({ env: { ...env, ...more }, log, hasTimer });
  const call = (scheduler = server(), bearer = 'cron', query = '') => {
    const url = new URL(`http://site/api/schedule${query}`);
    const headers = { authorization: `Bearer ${bearer}` };
    return scheduler.run({ url, request: new Request(url, { headers }) });
  };
  return {
    url,
    client,
    log,
    server,
    call,
    run: async () => (await (await call()).json()).outcomes,
    ids: () => client.fetch('*[_type in ["tool", "schedule"]] | order(_id)._id'),
    async schedule(document, fields) {
      const revision = (await client.getDocument(`drafts.${document}`))?._rev;
      const _id = `schedule.${document}`;
      return client.createOrReplace({ _id, _type: 'schedule', document, revision, ...fields });
    },
  };
}

test('one transaction publishes, leaves the redirect and clears the time, with many servers at once', async () => {
  const later = { _weak: true, _strengthenOnPublish: { type: 'tool' } };
  const { client, schedule, run, ids } = await setUp([
    tool('saw', 'saw', { _createdAt: '2020-01-01T00:00:00Z' }),
    tool('drafts.saw', 'big-saw', { with: [ref('axe', later)] }),
    tool('axe', 'axe'),
  ]);
  const unpublishAt = inSeconds(3600);
  await schedule('saw', { publishAt: inSeconds(-1), unpublishAt });

  const outcomes = await Promise.all([run(), run(), run(), run()]);
  expect(outcomes.flat()).toEqual([{ document: 'saw', step: 'publish' }]);
  expect(await ids()).toEqual(['axe', 'saw', 'schedule.saw']);
  const saw = await client.getDocument('saw');
  expect(saw).toMatchObject({ slug: { current: 'big-saw' }, _createdAt: '2020-01-01T00:00:00Z' });
  expect(saw.with).toEqual([ref('axe')]);
  const written =
    '*[_rev == $rev && _id != "saw"] | order(from){ from, to, publishAt, unpublishAt }';
  expect(await client.fetch(written, { rev: saw._rev })).toMatchObject([
    { from: '/sv/tools/saw', to: '/sv/tools/big-saw' },
    { from: '/tools/saw', to: '/tools/big-saw' },
    { publishAt: null, unpublishAt },
  ]);
  expect(await client.fetch('count(*[_type == "redirect"])')).toBe(2);
});

test('an unpublish keeps the content as a draft, and never replaces a draft', async () => {
  const { client, schedule, run, ids } = await setUp([
    tool('a', 'a'),
    tool('b', 'b'),
    tool('drafts.b', 'newer'),
    tool('drafts.c', 'c'),
  ]);
  for (const id of 'abc') await schedule(id, { unpublishAt: inSeconds(-1), revision: undefined });
  await run();
  expect(await ids()).toEqual(['drafts.a', 'drafts.b', 'drafts.c']);
  expect((await client.getDocument('drafts.b')).slug.current).toBe('newer');

  await client.patch('drafts.a').set({ 'slug.current': 'back' }).commit();
  await schedule('a', { publishAt: inSeconds(-1) });
  await run();
  expect(await client.fetch('*[from == "/tools/a"].to')).toEqual(['/tools/back']);
});

test('after an outage, what is over never shows, what was to return does, and the rest waits', async () => {
  const { schedule, run, ids } = await setUp([
    tool('back', 'back'),
    ...['back', 'over', 'later'].map((id) => tool(`drafts.${id}`, id)),
  ]);
  await schedule('over', { publishAt: inSeconds(-20), unpublishAt: inSeconds(-10) });
  await schedule('back', { unpublishAt: inSeconds(-20), publishAt: inSeconds(-10) });
  await schedule('later', { publishAt: inSeconds(60) });
  const published = (await run()).filter(({ step }) => step === 'publish');
  expect(published).toEqual([{ document: 'back', step: 'publish' }]);
  expect(await ids()).toEqual(['back', 'drafts.later', 'drafts.over', 'schedule.later']);
});

test('a step that cannot be taken fails once, with its reason, and changes no content', async () => {
  const { client, schedule, run } = await setUp([
    tool('noDraft', 'b'),
    tool('home', 'c'),
    { _id: 'shop-sv', _type: 'shop', front: ref('home') },
    tool('drafts.slug', 'c'),
    tool('drafts.broken', 'e', { with: waiting('nothing') }),
    tool('drafts.needs', 'g', { with: waiting('local') }),
    tool('drafts.local', 'f', { label: 'A lathe' }),
    tool('drafts.invalid', 'h'),
    { _id: 'drafts.required', _type: 'guide' },
  ]);
  const [publishAt, content] = [inSeconds(-1), () => client.fetch('*[_type == "tool"]')];
  const ids = ['noDraft', 'missing', 'slug', 'broken', 'needs', 'required'];
  for (const id of ids) await schedule(id, { publishAt });
  const { _rev: invalidRevision } = await client.getDocument('drafts.invalid');
  await schedule('invalid', { publishAt, invalidRevision });
  await schedule('home', { unpublishAt: publishAt });
  await schedule('local', { publishAt: '2020-01-01T09:00' });
  const before = await content();

  const outcomes = await run();
  expect(outcomes.map(({ reason }) => reason)).toEqual(outcomes.map(({ document }) => document));
  expect(outcomes).toHaveLength(8);
  expect((await client.getDocument('schedule.needs')).publishFailure.detail).toBe('A lathe');
  expect([await run(), await content()]).toEqual([[], before]);

  // Mending it is not enough. A script schedules it anew with its revision, or with a time.
  const { _rev: revision } = await client.patch('drafts.required').set({ title: 'A' }).commit();
  expect(await run()).toEqual([]);
  await client.patch('schedule.required').set({ revision }).commit();
  expect(await run()).toEqual([{ document: 'required', step: 'publish' }]);
});

test('a draft goes as it is at its time, whatever revision its schedule names or was invalid', async () => {
  const { client, schedule, run } = await setUp([
    tool('drafts.a', 'a', old),
    tool('drafts.b', 'b'),
  ]);
  const publishAt = inSeconds(-1);
  await schedule('a', { publishAt, revision: 'earlier', invalidRevision: 'earlier' });
  await schedule('b', { publishAt, revision: undefined });
  expect(reasonsOf(await run())).toEqual({ a: 'done', b: 'done' });
  expect(await client.fetch('*[_type == "schedule"]')).toEqual([]);
});

test('a set goes whole or not at all, as do drafts that refer to each other, and others go on', async () => {
  const { schedule, run } = await setUp([
    ...['mate', 'free', 'stays'].map((id) => tool(`drafts.${id}`, id)),
    tool('left', 'left'),
    tool('drafts.ping', 'ping', { with: waiting('pong') }),
    tool('drafts.pong', 'pong', { with: waiting('ping') }),
    tool('drafts.linked', 'linked'),
    { _id: 'drafts.bad', _type: 'guide' },
    { _id: 'drafts.linking', _type: 'guide', next: waiting('linked') },
  ]);
  const publishAt = inSeconds(-1);
  for (const id of ['mate', 'bad']) await schedule(id, { publishAt, set: 'one' });
  for (const id of ['stays', 'left']) await schedule(id, { publishAt, set: 'two' });
  for (const id of ['free', 'ping', 'pong', 'linked', 'linking']) await schedule(id, { publishAt });
  expect(reasonsOf(await run())).toEqual({
    ...{ bad: 'required', mate: 'together', linking: 'required', linked: 'together' },
    ...{ free: 'done', ping: 'done', pong: 'done', stays: 'done', left: 'noDraft' },
  });
});

test('a draft waits for one that it needs and that is due a moment later', async () => {
  const { schedule, run } = await setUp([
    tool('drafts.a', 'a', { with: waiting('b') }),
    tool('drafts.b', 'b'),
  ]);
  await schedule('a', { publishAt: inSeconds(-1) });
  await schedule('b', { publishAt: inSeconds(4) });
  expect(await run()).toEqual([]);
  await schedule('b', { publishAt: inSeconds(-1) });
  expect(reasonsOf(await run())).toEqual({ a: 'done', b: 'done' });
});

test('no part of a set that is over goes live', async () => {
  const { schedule, run } = await setUp([tool('drafts.a', 'a'), tool('drafts.b', 'b')]);
  await schedule('a', { set: 'x', publishAt: inSeconds(-20), unpublishAt: inSeconds(-10) });
  await schedule('b', { set: 'x', publishAt: inSeconds(-20), takenAlong: true });
  expect(await run()).toMatchObject([{ document: 'b', reason: 'over' }, { step: 'unpublish' }]);
});

test('the home page can end as another takes its place', async () => {
  const { schedule, run } = await setUp([
    tool('old', 'old'),
    tool('drafts.new', 'new'),
    { _id: 'shop-fi', _type: 'shop', front: ref('old') },
    { _id: 'drafts.shop-fi', _type: 'shop', front: waiting('new') },
  ]);
  const at = inSeconds(-1);
  await schedule('old', { unpublishAt: at });
  for (const id of ['new', 'shop-fi']) await schedule(id, { publishAt: at });
  expect(reasonsOf(await run())).toEqual({ old: 'done', new: 'done', 'shop-fi': 'done' });
});

test('a batch takes few requests, and none is made for as long as a 429 says', async () => {
  const ids = Array.from({ length: 150 }, (_, n) => `t${n}`);
  const publishAt = inSeconds(-1);
  const { url, server, call } = await setUp(
    ids.flatMap((document) => [
      tool(`drafts.${document}`, document, old),
      { _id: `schedule.${document}`, _type: 'schedule', document, publishAt },
    ]),
  );
  const times = [];
  let refusedAt;
  const relay = createServer((request, response) => {
    times.push(Date.now());
    if (!refusedAt && request.url.includes('/mutate/')) {
      refusedAt = times.at(-1);
      return response.writeHead(429, { 'retry-after': '2' }).end();
    }
    const { method, headers } = request;
    const back = (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    request.pipe(forward(url + request.url, { method, headers }, back));
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void relay.close());
  const PUBLIC_SANITY_API_HOST = `http://127.0.0.1:${relay.address().port}`;

  const { outcomes } = await (await call(server({ PUBLIC_SANITY_API_HOST }))).json();
  expect(outcomes.filter(({ reason }) => !reason)).toHaveLength(150);
  expect(times.length).toBeLessThan(20);
  expect(times.filter((time) => time > refusedAt && time < refusedAt + 2000)).toEqual([]);
}, 20_000);

test('a draft that is being typed in is waited for', async () => {
  const { client, schedule, run, ids } = await setUp([tool('drafts.a', 'a')]);
  await schedule('a', { publishAt: inSeconds(-1) });
  await client.patch('drafts.a').set({ title: 'Half a sent' }).commit();
  expect([await run(), await ids()]).toEqual([[], ['drafts.a', 'schedule.a']]);
});

test('documents that refer to each other go at the same time, in whatever order they must', async () => {
  const chain = [...'abcdef'];
  const next = (at) =>
    chain[at + 1] && ref(chain[at + 1], { _weak: true, _strengthenOnPublish: {} });
  const { schedule, run, ids } = await setUp(
    chain.map((id, at) => tool(`drafts.${id}`, id, { with: next(at) })),
  );
  for (const id of chain) await schedule(id, { publishAt: inSeconds(-1) });
  expect((await run()).filter(({ reason }) => reason)).toEqual([]);
  expect(await ids()).toEqual(chain);
});

test('the route wants CRON_SECRET, and no other token takes the place of SCHEDULE_TOKEN', async () => {
  const { schedule, server, call, ids } = await setUp([tool('drafts.a', 'a')]);
  await schedule('a', { publishAt: inSeconds(-1) });
  const others = { SANITY_API_WRITE_TOKEN: token, FORM_INBOX_TOKEN: token };
  const [noSecret, noToken] = [
    server({ CRON_SECRET: '' }),
    server({ SCHEDULE_TOKEN: '', ...others }),
  ];
  const answers = [
    call(server(), 'wrong'),
    call(noSecret, ''),
    call(noSecret, 'undefined'),
    call(noToken),
  ];
  expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([401, 401, 401, 503]);
  expect(await ids()).toEqual(['drafts.a', 'schedule.a']);
  expect(
    await Promise.all([server(), noSecret, noToken].map((one) => one.status().json())),
  ).toEqual([
    { runner: 'cron' },
    { runner: 'none', variable: 'CRON_SECRET' },
    { runner: 'none', variable: 'SCHEDULE_TOKEN' },
  ]);
});

test('the route notes that a cron job calls, but not every call', async () => {
  const { client, server, call } = await setUp();
  await call(server(), 'cron', '?once');
  expect(await client.getDocument(callsId)).toBeUndefined();
  await call();
  await call();
  expect((await client.getDocument(callsId)).times).toHaveLength(1);
});

test.each([
  ['never', [], undefined],
  ['once', [5], 1440],
  ['each minute', [3, 13, 24, 34], 0],
  ['each minute, with an outage', [3, 300, 310, 320], 0],
  ['each hour', [50, 110, 170], 60],
  ['each day, and once by hand', [600, 620, 2060, 3500], 1440],
  ['each minute, until an hour ago', [60, 70, 80], undefined],
])('a cron job that has called %s is late by what it should be', (_, minutesAgo, late) => {
  const times = minutesAgo.map((minutes) => new Date(-minutes * 60_000).toISOString());
  expect(cronLateMinutes({ times }, 0)).toBe(late);
});

test('a timer finds what was due at its start, and hears of the rest by webhook', async () => {
  const receiver = createServer(async (request, response) => {
    const url = new URL('http://site');
    const init = {
      method: 'POST',
      headers: request.headers,
      body: Buffer.concat(await request.toArray()),
    };
    response.writeHead((await webhook({ url, request: new Request(url, init) })).status).end();
  });
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void receiver.close());
  const hook = { url: `http://127.0.0.1:${receiver.address().port}`, secret: 'secret' };
  const seed = async () => [
    ...['a', 'b'].map((id) => tool(id, id)),
    { _id: 'schedule.a', _type: 'schedule', document: 'a', unpublishAt: inSeconds(-3600) },
  ];
  const { client, schedule, server, ids, log } = await setUp([], { webhook: hook, seed });
  const webhook = createWebhook({ client, secret: hook.secret, pathsOf: () => [] });

  const scheduler = server({ SANITY_WEBHOOK_SECRET: hook.secret }, true);
  onTestFinished(scheduler.start());
  expect(await scheduler.status().json()).toEqual({ runner: 'timer', lateMinutes: 0 });
  await expect.poll(ids, soon).toEqual(['b', 'drafts.a']);

  const unpublishAt = inSeconds(1);
  await schedule('b', { unpublishAt });
  await expect.poll(() => log.mock.calls.length, soon).toBe(2);
  expect(Date.now()).toBeGreaterThanOrEqual(Date.parse(unpublishAt));
  expect(await ids()).toEqual(['drafts.a', 'drafts.b']);
});

test('a timer whose token is refused says so', async () => {
  const { server, log } = await setUp();
  const scheduler = server({ SCHEDULE_TOKEN: 'revoked' }, true);
  onTestFinished(scheduler.start());
  await expect.poll(() => log.mock.calls[0]?.[0], soon).toBe('error');
  expect(await scheduler.status().json()).toEqual({ runner: 'none', variable: 'SCHEDULE_TOKEN' });
});
