import { once } from 'node:events';
import { request } from 'node:http';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { limits } from '../limits.ts';
import { editorOrigin, testLake, token } from '../test-lake.ts';

const seed = async () => ['a', 'drafts.a', 'secret.a'].map((_id) => ({ _id, _type: 'note' }));
const everything = '/v1/data/query/production?query=*[]._id';
const bearer = { authorization: `Bearer ${token}` };

// `fetch` does not let a caller set Host.
async function call(url, headers, method = 'GET', body = '') {
  const [response] = await once(request(url, { method, headers }).end(body), 'response');
  const text = (await response.toArray()).join('');
  return { status: response.statusCode, headers: response.headers, ...JSON.parse(text || '{}') };
}

function handshake(url, headers) {
  return new Promise((resolve, reject) => {
    const socket = new WebSocket(url.replace('http', 'ws'), { headers }).on('error', reject);
    socket.on('open', () => resolve(101));
    socket.on('unexpected-response', (_, response) => resolve(response.resume().statusCode));
  });
}

test('the token or the editor’s origin reads everything, and anyone else what is public', async () => {
  const { url } = await testLake({ seed });
  const all = ['a', 'drafts.a', 'secret.a'];
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect((await call(url + everything, bearer)).result).toEqual(all);
  expect(await call(url + everything, { origin: editorOrigin })).toMatchObject({
    result: all,
    headers: {
      'access-control-allow-origin': editorOrigin,
      'access-control-allow-credentials': 'true',
    },
  });
  expect((await call(url + everything, {})).result).toEqual(['a']);
});

test.each([
  ['another site', { origin: 'https://example.org' }, 403],
  ['another port of localhost', { origin: 'http://localhost:5174' }, 403],
  ['an origin that only begins like the editor’s', { origin: `${editorOrigin}0` }, 403],
  ['a sandboxed frame', { origin: 'null' }, 403],
  ['another site that has the token', { origin: 'https://example.org', ...bearer }, 403],
  ['another host name', { host: 'example.org', ...bearer }, 403],
  ['a host name that only begins like ours', { host: 'localhost.example.org' }, 403],
  ['a wrong token', { authorization: 'Bearer wrong' }, 401],
])('%s can neither read nor write, over HTTP or WebSocket', async (_, headers, status) => {
  const { url, client } = await testLake({ seed });
  const mutation = JSON.stringify({ mutations: [{ delete: { id: 'a' } }] });
  for (const answer of [
    await call(url + everything, headers),
    await call(url + everything, headers, 'OPTIONS'),
    await call(`${url}/v1/data/mutate/production`, headers, 'POST', mutation),
  ]) {
    expect(answer.status).toBe(status);
    expect(answer.headers).not.toHaveProperty('access-control-allow-origin');
  }
  expect(await handshake(`${url}/v1/data/listen/production?query=*`, headers)).toBe(status);
  expect(await handshake(`${url}/v1/socket/production`, headers)).toBe(status);
  expect(await client.getDocument('a')).toBeDefined();
});

test('an anonymous reader cannot write, upload, read history or see who is editing', async () => {
  const { url } = await testLake({ seed });
  for (const path of ['data/mutate', 'data/actions', 'assets/images', 'assets/files']) {
    expect((await call(`${url}/v1/${path}/production`, {}, 'POST', '{}')).status).toBe(401);
  }
  const history = `${url}/v1/data/history/production/documents/drafts.a`;
  expect((await call(history, {})).status).toBe(401);
  expect(await handshake(`${url}/v1/socket/production`, {})).not.toBe(101);
  expect(await handshake(`${url}/v1/socket/production`, { origin: editorOrigin })).toBe(101);
});

test.each(['ping', 'data/ping/production'])(
  'the Studio may ask /%s with no login',
  async (path) => {
    const { url } = await testLake();
    expect((await call(`${url}/v2025-02-19/${path}`, {})).status).toBe(200);
  },
);

test('an endpoint, action, mutation or function that the lake lacks is named', async () => {
  const { client } = await testLake();
  await expect(client.request({ url: '/agent/action/generate' })).rejects.toThrow(
    'The local lake has no endpoint GET /agent/action/generate',
  );
  await expect(
    client.action({ actionType: 'sanity.action.release.archive', releaseId: 'r' }),
  ).rejects.toThrow('no action "sanity.action.release.archive"');
  await expect(client.mutate([{ upsert: {} }])).rejects.toThrow('no mutation "upsert"');
  await expect(client.fetch('geo::distance(1, 2)')).rejects.toThrow('geo::distance');
});

test.each([
  ['data/mutate', limits.requestBytes],
  ['assets/files', limits.uploadBytes],
])('%s refuses too large a body before it is sent', async (path, limit) => {
  const { url } = await testLake();
  const headers = { ...bearer, 'content-length': limit + 1 };
  expect(await call(`${url}/v1/${path}/production`, headers, 'POST')).toMatchObject({
    status: 413,
    message: `The request is larger than ${limit / 1024 ** 2} MB`,
  });
});

test('a body of unknown length is refused when it passes the limit', async () => {
  const { url } = await testLake();
  const headers = { ...bearer, 'transfer-encoding': 'chunked' };
  const body = ' '.repeat(limits.requestBytes + 1);
  expect((await call(`${url}/v1/data/mutate/production`, headers, 'POST', body)).status).toBe(413);
});

test('input that is malformed, too deep or too long is refused with its cause', async () => {
  const { client, send } = await testLake();
  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
  const post = async (body) =>
    (await send('/data/mutate/production', { method: 'POST', body })).json();
  expect((await post('{"mutations":')).message).toContain('not valid JSON');
  expect((await post(nested(100_000))).message).toContain('levels deep');
  const deep = { _type: 'note', list: JSON.parse(nested(limits.documentDepth)) };
  await expect(client.create(deep)).rejects.toThrow('levels deep');
  await expect(client.fetch(nested(limits.queryDepth + 1))).rejects.toThrow('brackets deep');
  await expect(client.fetch('1'.repeat(limits.queryCharacters + 1))).rejects.toThrow('longer');
  await expect(client.fetch(`${'!'.repeat(50_000)}true`)).rejects.toThrow('too complex');
  for (const long of [
    '1' + '+1'.repeat(70_000),
    `[${'1,'.repeat(70_000)}]`,
    '@' + '[0]'.repeat(40_000),
  ]) {
    await expect(client.fetch(long)).rejects.toThrow('in a row');
  }
  for (const query of ['*[', '*[_id == $missing]']) {
    await expect(client.fetch(query)).rejects.toMatchObject({
      statusCode: 400,
      details: { type: 'queryParseError' },
    });
  }
});

test('a port that is in use is named', async () => {
  const port = Number(new URL((await testLake()).url).port);
  await expect(testLake({ port })).rejects.toThrow(`Port ${port} for the local lake is in use`);
});
