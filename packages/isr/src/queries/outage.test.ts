import { createClient } from '@sanity/client';
import { expect, test, vi } from 'vitest';
import { Dependencies } from '../tags/dependencies.ts';
import { handleOutages, retryAfter } from './outage.ts';

const json = (status, body, headers) => async () => Response.json(body, { status, headers });
const text = (status, body) => async () => new Response(body, { status });
const refused = async () => Promise.reject(new TypeError('fetch failed'));

function setUp(answer) {
  const [fetch, report] = [vi.fn(answer), vi.fn()];
  const client = createClient({
    projectId: 'test',
    dataset: 'test',
    apiVersion: '2025-02-19',
    useCdn: false,
    resolveFetch: () => fetch,
    requestHandler: handleOutages(report),
  });
  const ask = () =>
    client.fetch('$secret', { secret: 'hush' }).catch((error) => error.status ?? error.statusCode);
  return {
    client,
    fetch,
    report,
    ask,
    askMany: () => Promise.all(Array.from({ length: 20 }, ask)),
  };
}

test.each([
  [/down/, '30', json(502, {})],
  [/quota/, '3600', json(402, { message: 'plan_limit_reached' })],
  [/rate-limiting/, '7', json(429, {}, { 'retry-after': '7' })],
  [/does not answer/, '30', refused],
  [/SANITY_API_READ_TOKEN/, '30', json(401, { error: 'Unauthorized' })],
  [/SANITY_API_READ_TOKEN/, '30', json(403, {})],
  [/no such project/, '30', json(404, { error: 'Dataset not found' })],
  [/other than a result/, '30', text(200, '<html>Maintenance</html>')],
  [/other than a result/, '30', text(200, '{"result": "hush')],
  [/other than a result/, '30', text(204, null)],
  [/other than a result/, '30', json(200, null)],
  [/other than a result/, '30', json(200, { ms: 1 })],
  [/other than a result/, '30', json(200, { result: null, error: 'Partial' })],
  [/other than a result/, '30', text(400, '<html>Bad request</html>')],
  [/other than a result/, '30', json(413, {})],
  [/other than a result/, '30', json(418, {})],
])(
  '%s is a 503, is reported once, and ends with the first answer',
  async (cause, seconds, answer) => {
    const { fetch, report, ask, askMany } = setUp(answer);
    expect(await ask()).toBe(503);
    fetch.mockClear();
    expect(new Set(await askMany())).toEqual(new Set([503]));
    expect(fetch).toHaveBeenCalledOnce();
    expect(report.mock.calls).toMatchObject([[{ cause: expect.stringMatching(cause) }]]);
    expect(JSON.stringify(report.mock.calls)).not.toContain('hush');
    expect(retryAfter()).toBe(seconds);

    fetch.mockImplementation(json(200, { result: 'ok' }));
    expect(new Set(await askMany())).toEqual(new Set(['ok']));
  },
);

test('during an outage, nobody waits for a CMS that hangs', async () => {
  const { fetch, ask, askMany } = setUp(refused);
  await ask();
  fetch.mockImplementation(() => new Promise(() => {}));
  expect(new Set(await askMany())).toEqual(new Set([503]));
});

test('one lost connection is no outage, and nor is a bad query or a null', async () => {
  const { fetch, report, ask } = setUp(json(200, { result: 'ok' }));
  fetch.mockImplementationOnce(refused);
  expect(await ask()).toBe('ok');
  fetch.mockImplementation(json(400, { error: { type: 'queryParseError', description: 'No' } }));
  expect(await ask()).toBe(400);
  fetch.mockImplementation(json(200, { result: null }));
  expect(await ask()).toBe(null);
  expect(report).not.toHaveBeenCalled();
});

test.each([null, 'Maintenance', [], {}, { q0: null, q1: null }, { result: 1 }])(
  'the result %j, which its query cannot give, is a 503 and is reported once',
  async (result) => {
    const { client, report } = setUp(json(200, { result }));
    for (const queries of [['1'], ['1', '2']]) {
      const dependencies = new Dependencies();
      const asked = queries.map((query) =>
        dependencies.fetch(client, query).catch((e) => e.status),
      );
      expect(await Promise.all(asked)).toEqual(queries.map(() => 503));
    }
    expect(report).toHaveBeenCalledOnce();
  },
);

test('32 queries run at once and 500 wait, and the rest are refused without waiting', async () => {
  const gate = Promise.withResolvers();
  const { client, fetch, report, ask } = setUp(() => gate.promise.then(json(200, { result: 1 })));
  const taken = Promise.all(Array.from({ length: 532 }, ask));
  expect([await ask(), await ask()]).toEqual([503, 503]);
  await vi.waitUntil(() => fetch.mock.calls.length >= 32);
  expect(fetch).toHaveBeenCalledTimes(32);
  expect(report.mock.calls).toMatchObject([[{ cause: expect.stringMatching(/Too many/) }]]);

  const ofWebhook = client.fetch('1', {}, { signal: new AbortController().signal });
  await vi.waitUntil(() => fetch.mock.calls.length === 33);
  gate.resolve();
  expect(new Set([...(await taken), await ofWebhook, await ask()])).toEqual(new Set([1]));
});

test("the webhook's own requests take no broken answer for a missing document", async () => {
  const { client } = setUp(text(200, '<html>Maintenance</html>'));
  const options = { signal: new AbortController().signal };
  await expect(client.getDocument('a', options)).rejects.toThrow('HTML');
  await expect(client.fetch('1', {}, options)).rejects.toThrow('HTML');
});
