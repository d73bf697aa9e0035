import { createClient } from '@sanity/client';
import { expect, test, vi } from 'vitest';
import { handleOutages, retryAfter } from './outage.ts';

const json = (status, body, headers) => async () => Response.json(body, { status, headers });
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
  return { fetch, report, ask, askMany: () => Promise.all(Array.from({ length: 20 }, ask)) };
}

test.each([
  [/down/, '30', json(502, {})],
  [/quota/, '3600', json(402, { message: 'plan_limit_reached' })],
  [/rate-limiting/, '7', json(429, {}, { 'retry-after': '7' })],
  [/does not answer/, '30', refused],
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

test('one lost connection is no outage, and nor is a wrong token', async () => {
  const { fetch, report, ask } = setUp(json(200, { result: 'ok' }));
  fetch.mockImplementationOnce(refused);
  expect(await ask()).toBe('ok');
  fetch.mockImplementation(json(401, {}));
  expect(await ask()).toBe(401);
  expect(report).not.toHaveBeenCalled();
});
