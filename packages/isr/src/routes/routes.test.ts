import { encodeSignatureHeader } from '@sanity/webhook';
import { beforeEach, expect, test, vi } from 'vitest';
import { setHost } from '../host.ts';
import { Dependencies } from '../tags/dependencies.ts';
import { createRevalidate } from './revalidate.ts';
import { createWebhook } from './webhook.ts';

const purge = vi.fn();
setHost({ purge });
beforeEach(() => void purge.mockReset());

const url = new URL('http://site.test/api');
const call = (handler, body, headers) =>
  handler({ url, request: new Request(url, { method: 'POST', body, headers, duplex: 'half' }) });
const at = (_rev) => _rev && { _id: 'a', _type: 'post', _rev };

async function deliver({
  before = null,
  after = null,
  index,
  truth = after,
  secret = 's',
  signedWith = 's',
}) {
  const client = {
    fetch: async () => (index.length > 1 ? index.shift() : index[0]),
    getDocument: async () => at(truth),
  };
  const body = JSON.stringify({ before: at(before), after: at(after) });
  const headers = {
    'sanity-webhook-signature': await encodeSignatureHeader(body, Date.now(), signedWith),
  };
  const waitSeconds = index.length > 1 ? 30 : 0.2;
  return call(createWebhook({ client, secret, pathsOf: () => ['/a'], waitSeconds }), body, headers);
}

test.each([
  ['an edit', { before: '1', after: '2', index: ['1', '1', '2'] }],
  ['a new document', { after: '1', index: [null, null, '1'] }],
  ['a deletion', { before: '1', index: ['1', '1', null] }],
  [
    'an edit that a later one replaced',
    { before: '2', after: '3', truth: '4', index: ['1', '2', '4'] },
  ],
  ['a deleted document that is back', { before: '1', truth: '2', index: ['1', '1', '2'] }],
])('a webhook waits until queries show %s, then purges and says what', async (_, change) => {
  const response = await deliver(change);
  expect(change.index).toHaveLength(1);
  expect(await response.json()).toMatchObject({
    tags: expect.arrayContaining(['id:a']),
    paths: ['/a'],
  });
  expect(purge).toHaveBeenCalledOnce();
});

test('if queries never show the change, it purges anyway and asks for a retry', async () => {
  expect((await deliver({ before: '1', after: '2', index: ['1'] })).status).toBe(503);
  expect(purge).toHaveBeenCalledOnce();
});

test('a wrong signature, an unset secret and an empty change purge nothing', async () => {
  const change = { after: '1', index: ['1'] };
  expect((await deliver({ ...change, signedWith: 'other' })).status).toBe(401);
  expect((await deliver({ ...change, secret: '' })).status).toBe(401);
  expect((await deliver({ index: [null] })).status).toBe(400);
  expect(purge).not.toHaveBeenCalled();
});

const revalidate = (body, token = 't', given = 't') =>
  call(createRevalidate({ token }), body, { authorization: `Bearer ${given}` });

test('revalidation purges the tag that a load added, and paths on this site only', async () => {
  const dependencies = new Dependencies();
  dependencies.add('shop:prices, all');
  await revalidate(JSON.stringify({ tags: ['shop:prices, all'], paths: ['//other.test/é/?a'] }));
  expect(purge.mock.calls[0][0].tags).toContain(dependencies.list()[0]);
  expect(purge.mock.calls[0][0].paths).toEqual(['/other.test/%C3%A9']);
});

test('revalidation refuses strangers, bad bodies, and an endless one', async () => {
  expect((await revalidate('{"tags":["a"]}', 't', 'other')).status).toBe(401);
  expect((await revalidate('{"tags":["a"]}', '', '')).status).toBe(401);
  for (const body of ['{', 'null', '{}', '{"tags":"a"}', '{"tags":[1]}', '{"paths":["a"]}']) {
    expect((await revalidate(body)).status, body).toBe(400);
  }
  const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(1e5)) });
  expect((await revalidate(endless)).status).toBe(413);
  expect(purge).not.toHaveBeenCalled();
});

test.each(['[]', '{}'])(
  'a signed webhook that is nested without end in %s is a 400',
  async ([open, close]) => {
    const deep = (open === '[' ? open : '{"a":').repeat(100_000) + 1 + close.repeat(100_000);
    const body = `{"before":null,"after":{"_id":"a","_type":"post","deep":${deep}}}`;
    const headers = {
      'sanity-webhook-signature': await encodeSignatureHeader(body, Date.now(), 's'),
    };
    const response = await call(createWebhook({ secret: 's' }), body, headers);
    expect([response.status, await response.text()]).toEqual([
      400,
      expect.stringContaining('levels deep'),
    ]);
    expect(purge).not.toHaveBeenCalled();
  },
);
