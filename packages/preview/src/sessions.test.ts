import { expect, test } from 'vitest';
import { hasPreviewCookie } from './cookies.ts';
import { createPreview } from './preview.ts';

const [tab, frame] = [{ 'sec-fetch-dest': 'document' }, { 'sec-fetch-dest': 'iframe' }];
const editor = (...perspective) => ({ perspective, isEditor: true });

/** One browser's cookies, on a stand-in for a dataset with the secrets "own" and "shared". */
function browser() {
  const client = {
    config: () => ({ token: 't' }),
    withConfig: () => client,
    fetch: async (_, { secret }) =>
      secret ? { private: { _id: 'a', _updatedAt: 'now', secret } } : 'shared',
  };
  const preview = createPreview({
    client,
    secret: 's',
    bypassToken: 'b',
    siteUrl: 'https://a.test',
  });
  const jar = new Map();
  const cookie = () => [...jar].map((pair) => pair.join('=')).join('; ');
  const event = (headers, query = {}) => {
    const url = new URL(`https://a.test/api/preview?${new URLSearchParams(query)}`);
    const request = new Request(url, { headers: { ...headers, cookie: cookie() } });
    return { url, request, cookies: jar };
  };
  async function send(route, headers, query) {
    for (const line of (await preview[route](event(headers, query))).headers.getSetCookie()) {
      const [name, value] = line.split(';')[0].split('=');
      if (value) jar.set(name, value);
      else if (!line.includes('Partitioned')) jar.delete(name);
    }
  }
  const enter = (headers, secret, perspective = 'drafts') =>
    send('enter', headers, {
      'sanity-preview-secret': secret,
      'sanity-preview-perspective': perspective,
    });
  return { cookie, send, enter, sees: (headers) => preview.viewerOf(event(headers)) };
}

test("leaving in a tab ends the tabs' preview, and the Studio's frames go on", async () => {
  const { cookie, send, enter, sees } = browser();
  await enter(frame, 'own');
  expect(await sees(tab)).toEqual(editor('drafts'));
  await send('exit', tab);
  expect(await sees(tab)).toBeUndefined();
  expect(await sees({ 'sec-fetch-dest': 'empty' })).toBeUndefined();
  expect(await sees(frame)).toEqual(editor('drafts'));
  expect(await sees({ 'x-preview-frame': 'session' })).toEqual(editor('drafts'));
  expect(hasPreviewCookie(cookie())).toBe(true);
  await send('exit', frame);
  expect(cookie()).toBe('');
  expect(await sees({ 'x-preview-frame': 'drafts' })).toBeUndefined();
});

test('an editor who opens a share link is a guest in that tab alone', async () => {
  const { enter, sees } = browser();
  await enter(frame, 'own');
  await enter(tab, 'shared');
  expect(await sees(tab)).toEqual({ perspective: ['drafts'], isEditor: false });
  expect(await sees(frame)).toEqual(editor('drafts'));
});

test('a switch to Published holds for that frame, and for no tab, pane or share link', async () => {
  const { send, enter, sees } = browser();
  await enter(frame, 'own', 'published');
  expect([await sees(frame), await sees(tab)]).toEqual([editor('published'), editor('drafts')]);
  await enter(frame, 'own');
  await send('switchPerspective', { 'x-preview-frame': 'published' }, { perspective: 'published' });
  expect([await sees(frame), await sees(tab)]).toEqual([editor('published'), editor('drafts')]);
  expect(await sees({ 'x-preview-frame': 'drafts' })).toEqual(editor('drafts'));

  const client = browser();
  await client.enter(tab, 'shared', 'published');
  expect(await client.sees(tab)).toEqual({ perspective: ['drafts'], isEditor: false });
});

test('a stack of 100 releases is kept, and a longer one keeps its first and fits a cookie', async () => {
  const { cookie, enter, sees } = browser();
  const stack = (length) => [...Array.from({ length }, (_, n) => `r${1e7 + n}`), 'drafts'];
  await enter(tab, 'own', stack(100).join());
  expect(await sees(tab)).toEqual(editor(...stack(100)));
  await enter(tab, 'own', stack(500).join());
  expect(await sees(tab)).toEqual(editor(...stack(125)));
  expect(cookie().length).toBeLessThan(4000);
});
