import { afterEach, expect, test, vi } from 'vitest';
import { testCms } from '../queries/test-cms.ts';
import { changeTags } from '../tags/change.ts';
import { Dependencies } from '../tags/dependencies.ts';
import { tag } from '../tags/names.ts';
import { MemoryStore } from './store.ts';

const query = '*[_type == "tool" && _id == $id][0]{ "by": maker->name }';

function setUp(config) {
  const maker = { _id: 'm', _type: 'maker', name: 'old' };
  const { client, sent } = testCms(
    [{ _id: 'a', _type: 'tool', maker: { _ref: 'm' } }, maker],
    config,
  );
  const store = new MemoryStore(100_000);
  const visit = (path = '/', seconds = 60) => new Dependencies(store.results.view(path, seconds));
  const read = (dependencies = visit()) => dependencies.fetch(client, query, { id: 'a' });
  function rename() {
    const before = { ...maker };
    return changeTags({ before, after: Object.assign(maker, { name: 'new' }) });
  }
  return { client, sent, store, visit, read, rename };
}

afterEach(() => void vi.useRealTimers());

test('a kept result is the same frozen object, and brings its tags and its age', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const { sent, visit, read } = setUp();
  const first = visit();
  const result = await read(first);
  vi.advanceTimersByTime(30_000);
  const second = visit('/other');
  expect(await read(second)).toBe(result);
  expect([sent.length, Object.isFrozen(result)]).toEqual([1, true]);
  expect([second.list(), second.since]).toEqual([first.list(), first.since]);
  expect(await read(visit('/short-lived', 30))).not.toBe(result);
});

test('a change drops the results that it affects, and no others', async () => {
  const { store, read, rename } = setUp();
  const result = await read();
  await store.purge(changeTags({ before: null, after: { _id: 'x', _type: 'tool' } }));
  expect(await read()).toBe(result);
  await store.purge(rename());
  expect(await read()).toEqual({ by: 'new' });
});

test.each([tag.site, tag.path('/here')])(
  'a purge of %s renews what another path kept',
  async (name) => {
    const { store, visit, read, rename, sent } = setUp();
    await read(visit('/there'));
    rename();
    await store.purge([name]);
    expect([await read(visit('/here')), await read(visit('/here'))]).toEqual([
      { by: 'new' },
      { by: 'new' },
    ]);
    expect(sent).toHaveLength(2);
  },
);

test.each(['tag', 'path'])(
  'a result that a purge by %s overtook is not used again',
  async (kind) => {
    const { client, store, read, rename } = setUp();
    const { fetch } = client;
    client.fetch = async (...asked) => {
      client.fetch = fetch;
      const old = await fetch(...asked);
      const tags = rename();
      await store.purge(kind === 'tag' ? tags : [tag.path('/')]);
      return old;
    };
    expect([await read(), await read()]).toEqual([{ by: 'old' }, { by: 'new' }]);
  },
);

test('nothing is kept of previews, drafts, a CDN, the clock or bulk reads', async () => {
  for (const config of [{ perspective: 'drafts' }, { useCdn: true }]) {
    const { store, read } = setUp(config);
    await read();
    expect(store.bytes).toBe(0);
  }
  const { client, store, visit, read } = setUp();
  const preview = visit();
  preview.keepNothing();
  await read(preview);
  await visit().fetch(client, 'now()');
  await visit().fetch(client, '*', {}, { isBulk: true });
  expect([store.bytes, preview.keepsResults, visit().keepsResults]).toEqual([0, false, true]);
  expect(await read()).not.toBe(await read(preview));
});

test('results stay within their share of the memory', async () => {
  const { client, store, visit } = setUp();
  for (let id = 0; id < 100; id++) await visit().fetch(client, query, { id: `${id}` });
  expect(store.bytes).toBeGreaterThan(20_000);
  expect(store.bytes).toBeLessThanOrEqual(25_000);
});

test('lookups that find nothing cannot crowd out a result', async () => {
  const { client, visit, read } = setUp();
  const result = await read();
  for (let id = 0; id < 100; id++) await visit().fetch(client, query, { id: `${id}` });
  expect(await read()).toBe(result);
});

test('equal queries in flight are one, kept or not, and each response gets the tags', async () => {
  const { client, sent, visit } = setUp();
  for (const [create, options] of [
    [visit],
    [visit, { isBulk: true }],
    [() => new Dependencies()],
  ]) {
    sent.length = 0;
    const all = Array.from({ length: 50 }, () => create());
    await Promise.all(all.map((each) => each.fetch(client, query, { id: 'a' }, options)));
    expect(sent).toHaveLength(1);
    for (const each of all) expect(each.list()).toContain('id:m');
  }
});

test('nobody who comes after a purge joins a query from before it', async () => {
  const { client, store, read, rename } = setUp();
  const { fetch } = client;
  const [asked, gate] = [Promise.withResolvers(), Promise.withResolvers()];
  client.fetch = async (...query) => {
    client.fetch = fetch;
    const old = await fetch(...query);
    asked.resolve();
    return gate.promise.then(() => old);
  };
  const early = read();
  await asked.promise;
  await store.purge(rename());
  const late = read();
  gate.resolve();
  expect([await early, await late, await read()].map(({ by }) => by)).toEqual([
    'old',
    'new',
    'new',
  ]);
});

test('no query is sent for a visitor who left, and none that others share is lost', async () => {
  const { sent, visit, read } = setUp();
  const [leaver, left] = [visit(), new AbortController()];
  leaver.signal = left.signal;
  const both = Promise.all([read(leaver), read()]);
  left.abort();
  expect(await both).toEqual([{ by: 'old' }, { by: 'old' }]);
  await expect(leaver.fetch(setUp().client, '1')).rejects.toMatchObject({ status: 503 });
  expect([sent.length, leaver.hasFailed]).toEqual([1, true]);
});
