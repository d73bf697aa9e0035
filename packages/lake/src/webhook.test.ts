import { isValidSignature } from '@sanity/webhook';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { testLake } from './test-lake.ts';

// Retries come at once.
vi.mock('node:timers/promises', () => ({ setTimeout: async (_, value) => value }));

const secret = 'webhook-secret';
const note = (_id) => ({ _id, _type: 'note', text: 'Größe' });

/** A lake whose webhook is answered with these statuses, and then with 200. */
async function lakeWithReceiver(statuses = []) {
  const received = [];
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    received.push({ ...request.headers, body });
    response.writeHead(statuses.shift() ?? 200).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const webhook = { url: `http://127.0.0.1:${server.address().port}`, secret };
  const { client } = await testLake({ webhook, seed: async () => [note('seeded')] });
  async function deliveries(count) {
    await expect.poll(() => received.length, { timeout: 30_000, interval: 5 }).toBe(count);
    return received;
  }
  return { client, deliveries };
}

test('changes to published documents arrive signed, in order, with before and after', async () => {
  const { client, deliveries } = await lakeWithReceiver();
  await client.create(note('drafts.a'));
  await client.create(note('submission.a'));
  const created = await client.create(note('a'));
  const updated = await client.patch('a').set({ n: 1 }).commit();
  await client.delete('a');

  const all = await deliveries(3);
  expect(all.map((one) => [one['sanity-operation'], JSON.parse(one.body)])).toEqual([
    ['create', { before: null, after: created }],
    ['update', { before: created, after: updated }],
    ['delete', { before: updated, after: null }],
  ]);
  for (const { body, 'sanity-webhook-signature': signature } of all) {
    expect(await isValidSignature(body, signature, secret)).toBe(true);
    expect(await isValidSignature(body, signature, 'another')).toBe(false);
  }
});

test('of assets only an edit is sent, and of system documents nothing', async () => {
  const { client, deliveries } = await lakeWithReceiver();
  const { _id } = await client.assets.upload('file', Buffer.from('text'), { filename: 'a.txt' });
  await client.create({ _id: 'share', _type: 'sanity.previewUrlShareAccess' });
  await client.patch(_id).set({ originalFilename: 'b.txt' }).commit();
  await client.delete(_id);
  await client.create(note('last'));
  const sent = (await deliveries(2)).map(
    (one) => `${one['sanity-operation']} ${one['sanity-document-id']}`,
  );
  expect(sent).toEqual([`update ${_id}`, 'create last']);
});

test('a 5xx or 429 is tried twice more while later changes wait, and another 4xx is final', async () => {
  const { client, deliveries } = await lakeWithReceiver([503, 429, 500, 401]);
  for (const id of 'abc') await client.create(note(id));
  const all = await deliveries(5);
  expect(all.map((one) => one['sanity-document-id']).join('')).toBe('aaabc');
  expect(new Set(all.map((one) => one['idempotency-key'])).size).toBe(3);
});
