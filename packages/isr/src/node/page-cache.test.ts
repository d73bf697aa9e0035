import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { createPageCache } from './page-cache.ts';
import { MemoryStore } from './store.ts';

const manifest = {
  files: ['/logo.svg'],
  routes: [
    { id: '/search', pattern: '^/search$' },
    { id: '/list', pattern: '^/list$', isr: { expiration: 60, allowQuery: ['sort'] } },
    { id: '/[...all]', pattern: '^/.*$', isr: { expiration: 60 } },
  ],
};
const html = (text, init) =>
  new Response(text, { ...init, headers: { 'content-type': 'text/html', ...init?.headers } });

async function setUp(options = {}) {
  const render = vi.fn(async (request) => html(request.url.padEnd(2000)));
  const store = new MemoryStore(100_000);
  const { listener, host } = createPageCache({
    manifest,
    store,
    origin: 'http://site.test',
    async render(request) {
      const response = await render(request);
      await host.mark(request, { route: '/[...all]', tags: ['site', 'a'] });
      return response;
    },
    next: (_, response) => response.end('from the app'),
    bypass: ({ headers }) => headers.cookie === 'preview',
    onError: () => {},
    ...options,
  });
  let arrived = 0;
  const server = createServer((...args) => (arrived++, listener(...args))).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const get = (path, init) =>
    fetch(`http://127.0.0.1:${server.address().port}${path}`, { redirect: 'manual', ...init });
  const look = async (path, init) => {
    const response = await get(path, init);
    return `${response.headers.get('x-cache')} ${(await response.text()).trim()}`;
  };
  const purge = (...tags) => host.purge({ tags, paths: [], origin: '' });
  return { render, store, get, look, purge, arrived: () => arrived };
}

afterEach(() => void vi.useRealTimers());

test('a render sees no header and no query but those that its route allows', async () => {
  const { look, render } = await setUp();
  const headers = { 'x-forwarded-host': 'other.test', cookie: 'a=b' };
  expect(await look('/a?utm=1', { headers })).toBe('MISS http://site.test/a');
  expect([...render.mock.calls[0][0].headers]).toEqual([]);
  expect(await look('/a?utm=2')).toBe('HIT http://site.test/a');
  expect(await look('/list?x=1&sort=up')).toBe('MISS http://site.test/list?sort=up');
  for (const nodes of ['01', '11']) {
    const path = `/a/__data.json?x-sveltekit-invalidated=${nodes}`;
    expect(await look(path)).toBe(`MISS http://site.test${path}`);
  }
});

test('previews, posts, files, other routes and personal responses go to the app', async () => {
  const { look, render, store } = await setUp();
  expect(await look('/a', { headers: { cookie: 'preview' } })).toBe('BYPASS from the app');
  expect(await look('/a', { method: 'POST' })).toBe('BYPASS from the app');
  for (const path of ['/logo.svg', '/search', '/_app/x.js', '/%zz', `/${'a'.repeat(3000)}`]) {
    expect(await look(path)).toBe('BYPASS from the app');
  }
  expect(render).not.toHaveBeenCalled();
  for (const headers of [{ 'set-cookie': 'a=b' }, { 'cache-control': 'private' }]) {
    render.mockImplementation(async () => html('personal', { headers }));
    expect(await look('/a')).toBe('BYPASS from the app');
  }
  expect(store.bytes).toBe(0);
});

test('it compresses, and answers HEAD and a known ETag with no body', async () => {
  const { get } = await setUp();
  for (const [accepted, used] of [
    ['gzip, br', 'br'],
    ['gzip, br;q=0', 'gzip'],
    ['identity', null],
  ]) {
    const response = await get('/a', { headers: { 'accept-encoding': accepted } });
    expect(response.headers.get('content-encoding')).toBe(used);
    expect(await response.text()).toHaveLength(2000);
  }
  const head = await get('/b', { method: 'HEAD' });
  expect([head.status, await head.text()]).toEqual([200, '']);
  expect((await get('/b', { headers: { 'if-none-match': head.headers.get('etag') } })).status).toBe(
    304,
  );
  expect(await (await get('/b')).text()).toHaveLength(2000);
});

test("a stored redirect gets each visitor's own query", async () => {
  const { get, render } = await setUp();
  render.mockImplementation(async () =>
    html(null, { status: 301, headers: { location: '/to?a=1#top' } }),
  );
  expect((await get('/from?x=1')).headers.get('location')).toBe('/to?a=1&x=1#top');
  expect((await get('/from')).headers.get('location')).toBe('/to?a=1#top');
  expect(render).toHaveBeenCalledOnce();
});

test('concurrent misses share one render, and one that a purge overtakes is not reused', async () => {
  const { look, render, purge, arrived } = await setUp();
  const slow = Promise.withResolvers();
  render.mockImplementationOnce(() => slow.promise).mockImplementation(async () => html('new'));
  const early = look('/a');
  await vi.waitUntil(() => arrived() === 1, { timeout: 30_000 });
  await purge('a');
  const late = Array.from({ length: 10 }, () => look('/a'));
  await vi.waitUntil(() => arrived() === 11, { timeout: 30_000 });
  slow.resolve(html('old'));

  expect(await early).toBe('MISS old');
  expect(new Set(await Promise.all(late))).toEqual(new Set(['MISS new']));
  expect(await look('/a')).toBe('HIT new');
  expect(render).toHaveBeenCalledTimes(2);
});

test('an expired page is served while it refreshes, and outlasts an outage', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const { look, render, store } = await setUp();
  render.mockImplementation(async () => html('good'));
  await look('/a');

  vi.advanceTimersByTime(61_000);
  render.mockImplementation(async () => html('failed', { status: 500 }));
  expect(await look('/a')).toBe('STALE good');
  await vi.waitUntil(() => store.get('/a').retryAt > 0, { timeout: 30_000 });
  expect([await look('/a'), await look('/b'), await look('/b')]).toEqual([
    'STALE good',
    'MISS failed',
    'MISS failed',
  ]);

  render.mockImplementation(async () => html('back'));
  vi.advanceTimersByTime(6000);
  await expect.poll(() => look('/a'), { timeout: 30_000 }).toBe('HIT back');
});

test('random URLs cannot outgrow the byte limit', async () => {
  const { look, store } = await setUp();
  for (let n = 0; n < 100; n++) await look(`/${n}`);
  expect(store.bytes).toBeLessThanOrEqual(100_000);
  expect([await look('/99'), await look('/0')]).toEqual([
    'HIT http://site.test/99',
    'MISS http://site.test/0',
  ]);
});

test('a CDN gets the tags in a header, and hears of each purge', async () => {
  const onPurge = vi.fn();
  const { get, purge } = await setUp({ cdn: { header: 'surrogate-key', separator: ' ', onPurge } });
  expect((await get('/a')).headers.get('surrogate-key')).toBe('site a');
  await purge('a');
  expect(onPurge).toHaveBeenCalledWith(['a']);
});

test('a CDN hears of a purge that the store could not confirm', async () => {
  const onPurge = vi.fn();
  const store = { purge: () => Promise.reject(new Error('The store is away')) };
  const { purge } = await setUp({ store, cdn: { header: 'cache-tag', onPurge } });
  await expect(purge('a')).rejects.toThrow('The store is away');
  expect(onPurge).toHaveBeenCalledWith(['a']);
});
