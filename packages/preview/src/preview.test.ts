import * as fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { mergeCalls } from './browser/merge-calls.ts';
import { cookieHeaders } from './cookies.ts';
import { changeEvents } from './events.ts';
import { localPath } from './local-path.ts';
import { createPreview } from './preview.ts';
import { encodeSession, toPerspective } from './session.ts';

afterEach(() => void vi.useRealTimers());

const client = { config: () => ({ token: 't' }) };
const viewerOf = (cookie, secret = 's') =>
  createPreview({ client, secret, siteUrl: 'https://site.test' }).viewerOf({
    cookies: { get: () => cookie },
    request: new Request('https://site.test'),
  });
const cookie = (expires, secret = 's') =>
  encodeSession({ expires, perspective: ['drafts'] }, secret);

test('only an unchanged, unexpired cookie under our secret is a session', async () => {
  const valid = cookie(Date.now() + 60_000);
  expect(await viewerOf(valid)).toEqual({ perspective: ['drafts'], isEditor: true });
  expect(await viewerOf(cookie(Date.now() - 1))).toBe('ended');
  expect(await viewerOf(valid, 'other')).toBeUndefined();
  expect(await viewerOf(cookie(Date.now() + 60_000, ''), '')).toBeUndefined();
  for (let at = 0; at <= valid.length; at++) {
    const changed = valid.slice(0, at) + (valid[at] === 'A' ? 'B' : 'A') + valid.slice(at + 1);
    expect(await viewerOf(changed)).toBeUndefined();
  }
});

test('no spelling of a target leads off the site', async () => {
  const piece = fc.constantFrom(
    '/',
    '\\',
    '.',
    '..',
    '%2f',
    '\t',
    '\n',
    ' ',
    '@',
    ':',
    'https:',
    'other.test',
    '?',
    '#',
  );
  const origin = (pieces) => new URL(localPath(pieces.join('')), 'https://site.test').origin;
  await fc.assert(
    fc.asyncProperty(fc.array(piece), async (pieces) => origin(pieces) === 'https://site.test'),
    { seed: 1, numRuns: 3000 },
  );
  expect(localPath('/a?b=1&sanity-preview-secret=s#c')).toBe('/a?b=1#c');
});

test('a perspective that is raw or malformed becomes drafts', () => {
  for (const text of [null, '', 'raw', 'a,raw', 'a,,b', 'a b'])
    expect(toPerspective(text)).toEqual(['drafts']);
  expect(toPerspective('summer,drafts')).toEqual(['summer', 'drafts']);
});

test('a burst of calls becomes one more run, which starts after the last of them', async () => {
  const first = Promise.withResolvers();
  const work = vi.fn(async () => {}).mockReturnValueOnce(first.promise);
  const call = mergeCalls(work);
  call().catch(() => {});
  await vi.waitUntil(() => work.mock.calls.length === 1);
  const burst = Array.from({ length: 20 }, call);
  first.reject(new Error('offline'));
  await Promise.all(burst);
  expect(work).toHaveBeenCalledTimes(2);
});

test('the stream says only that something changed, ends in time, and falls back to polling', async () => {
  vi.useFakeTimers();
  let observer;
  const unsubscribe = vi.fn();
  const live = { events: () => ({ subscribe: (given) => ((observer = given), { unsubscribe }) }) };

  const text = changeEvents({ live }).text();
  observer.next({ type: 'message', tags: ['private'] });
  vi.advanceTimersByTime(20_000);
  expect(await text).toBe('data: change\n\nretry: 100\n\n');

  const polled = changeEvents({ live }).text();
  observer.next({ type: 'goaway' });
  expect(await polled).toBe('retry: 2000\ndata: change\n\n');
  expect(unsubscribe).toHaveBeenCalledTimes(2);
});

test('a lost connection is no change, but what was missed meanwhile is', async () => {
  vi.useFakeTimers();
  const changesAfter = async (...types) => {
    const subscribe = ({ next }) => (types.forEach((type) => next({ type })), { unsubscribe() {} });
    const text = changeEvents({ live: { events: () => ({ subscribe }) } }).text();
    vi.advanceTimersByTime(20_000);
    return (await text).split('data: change').length - 1;
  };
  expect(await changesAfter('reconnect', 'reconnect', 'unheard-of')).toBe(0);
  expect(await changesAfter('reconnect', 'welcome')).toBe(1);
  expect(await changesAfter('reconnect', 'restart')).toBe(1);
});

test.each([
  [false, 'SameSite=Lax; Secure'],
  [true, 'SameSite=None; Secure; Partitioned'],
])(
  'on https, leaving clears the cookie that entering set (cross-site: %s)',
  (isCrossSite, more) => {
    const lines = (...args) => cookieHeaders(...args).map(([, line]) => line);
    expect(lines({ preview: 'a' }, 'https://example.com', isCrossSite)).toContain(
      `preview=a; Path=/; HttpOnly; Max-Age=86400; ${more}`,
    );
    expect(lines({ preview: undefined }, 'https://example.com')).toContain(
      `preview=; Path=/; HttpOnly; Max-Age=0; ${more}`,
    );
  },
);
