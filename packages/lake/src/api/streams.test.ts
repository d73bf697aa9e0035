import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { editorOrigin, testLake } from '../test-lake.ts';

const note = (_id, fields = {}) => ({ _id, _type: 'note', ...fields });
const patience = { timeout: 30_000, interval: 5 };

/** Subscribes, and gives a function that waits for the first events after the welcome. */
async function collect(observable) {
  const events = [];
  const subscription = observable.subscribe((event) => events.push(event));
  onTestFinished(() => subscription.unsubscribe());
  await expect.poll(() => events[0]?.type, patience).toBe('welcome');
  return async (count) => {
    await expect.poll(() => events.length, patience).toBeGreaterThan(count);
    return events.slice(1);
  };
}

const options = { events: ['welcome', 'mutation'], effectFormat: 'mendoza' };

test('a listener gets the changes that match, with revisions that chain', async () => {
  const { client } = await testLake();
  const events = await collect(client.listen('*[shown == $yes]', { yes: true }, options));
  const docs = [note('a', { shown: true }), note('b'), note('c', { shown: true })];
  await client.mutate(
    docs.map((create) => ({ create })),
    { transactionId: 't1' },
  );
  await client.patch('a').set({ n: 1 }).commit({ transactionId: 't2' });
  await client.delete('a', { transactionId: 't3' });

  expect(await events(4)).toMatchObject([
    { documentId: 'a', transition: 'appear', resultRev: 't1', transactionTotalEvents: 2 },
    { documentId: 'c', transactionCurrentEvent: 2, transactionTotalEvents: 2 },
    {
      transition: 'update',
      previousRev: 't1',
      resultRev: 't2',
      result: { n: 1 },
      mutations: [{ patch: { id: 'a', set: { n: 1 } } }],
      effects: { apply: [0, { n: 1 }] },
    },
    { transition: 'disappear', previousRev: 't2', effects: { apply: [0, null] } },
  ]);
});

test('anonymous listeners and live events hear nothing of drafts', async () => {
  const { client, anonymous } = await testLake();
  const heard = await collect(anonymous.listen('*', {}, options));
  const live = await collect(anonymous.live.events());
  const liveDrafts = await collect(client.live.events({ includeDrafts: true }));
  await client.create(note('drafts.a'));
  await client.create(note('a'));

  expect(await heard(1)).toMatchObject([{ documentId: 'a' }]);
  const { syncTags } = await client.fetch('*', {}, { filterResponse: false });
  const [, published] = await liveDrafts(2);
  expect(await live(1)).toEqual([{ type: 'message', id: published.id, tags: syncTags }]);
});

test('the Studio gets the same stream over WebSocket, and a bad query fails only its listener', async () => {
  const { url, client } = await testLake();
  async function listen(query) {
    const address = `${url.replace('http', 'ws')}/v1/data/listen/production?query=${query}`;
    const socket = new WebSocket(address, { origin: editorOrigin });
    let text = '';
    await once(
      socket.on('message', (data) => (text += data)),
      'message',
    );
    return () => text;
  }
  const [good, bad] = [await listen('*'), await listen('*[geo::distance(a, b) > 1]')];
  await client.create(note('drafts.a'));
  await expect.poll(good, patience).toMatch(/^event: welcome\n[^]*event: mutation\n.*drafts\.a/);
  await expect.poll(bad, patience).toContain('event: channelError');
});
