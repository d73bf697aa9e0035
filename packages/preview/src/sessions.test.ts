import { expect, test } from 'vitest';
import { hasPreviewCookie } from './cookies.ts';
import { createPreview } from './preview.ts';

const [tab, frame] = [{ 'sec-fetch-dest': 'document' }, { 'sec-fetch-dest': 'iframe' }];
const editor = (...perspective) => ({ perspective, isEditor: true });

const link = {
  _id: 'shareLink.a',
  path: '/',
  named: ['drafts.a', 'drafts.b'],
  drafts: ['drafts.a'],
};
const guest = { isEditor: false, shared: ['a'] };

/** One browser's cookies, on a stand-in for a dataset with a script's secret, an editor's and a link. */
function browser() {
  const secrets = { own: {}, anna: { userId: 'anna', studioUrl: 'https://studio.test/desk' } };
  const links = [{ ...link, expiresAt: new Date(Date.now() + 60_000).toISOString() }];
  const client = {
    config: () => ({ token: 't' }),
    withConfig: () => client,
    async fetch(query, { secret, value }) {
      if (value) return ['shared', link._id].includes(value) ? links[0] : null;
      // To Sanity's library any secret is valid here, as that of its share menu would be.
      if (query.includes('"private"')) return { private: { _id: 'a', _updatedAt: 'now', secret } };
      return secrets[secret];
    },
  };
  const preview = createPreview({
    client,
    secret: 's',
    bypassToken: 'b',
    siteUrl: 'https://a.test',
    pagesOf: async () => [],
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
  return { links, cookie, send, enter, sees: (headers) => preview.viewerOf(event(headers)) };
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
  const { send, enter, sees } = browser();
  await enter(frame, 'own');
  await send('enter', tab, { share: 'shared' });
  expect(await sees(tab)).toEqual(guest);
  expect(await sees(frame)).toEqual(editor('drafts'));
});

test('a guest stays one whatever the request says, until the link ends', async () => {
  const { links, send, sees } = browser();
  await send('enter', frame, { share: 'shared', document: 'b' });
  await send('switchPerspective', frame, { perspective: 'drafts' });
  const asking = { 'x-preview-frame': 'drafts', 'x-preview-document': 'b' };
  for (const headers of [tab, frame, asking]) expect(await sees(headers)).toEqual(guest);
  links.pop();
  expect(await sees(tab)).toBe('ended');
});

test.each([
  ['anna', { ...tab, referer: 'https://studio.test/' }, true],
  ['anna', frame, true],
  ['anna', tab, false],
  ['anna', { ...tab, referer: 'https://mail.test/' }, false],
  ['of-the-share-menu', frame, false],
])('the secret %s with %j starts a session: %s', async (secret, headers, starts) => {
  const { enter, cookie } = browser();
  await enter(headers, secret);
  expect(hasPreviewCookie(cookie())).toBe(starts);
});

test("a pane's document holds for that pane, and for no tab or other frame", async () => {
  const { send, sees } = browser();
  await send('enter', frame, { 'sanity-preview-secret': 'own', document: 'a' });
  expect((await sees(frame)).document).toBe('a');
  expect(await sees(tab)).toEqual(editor('drafts'));
  expect(await sees({ 'x-preview-frame': 'drafts' })).toEqual(editor('drafts'));
  const other = await sees({ 'x-preview-frame': 'drafts', 'x-preview-document': 'b' });
  expect(other.document).toBe('b');
});

test('a switch to Published holds for that frame, and for no tab or pane', async () => {
  const { send, enter, sees } = browser();
  await enter(frame, 'own', 'published');
  expect([await sees(frame), await sees(tab)]).toEqual([editor('published'), editor('drafts')]);
  await enter(frame, 'own');
  await send('switchPerspective', { 'x-preview-frame': 'published' }, { perspective: 'published' });
  expect([await sees(frame), await sees(tab)]).toEqual([editor('published'), editor('drafts')]);
  expect(await sees({ 'x-preview-frame': 'drafts' })).toEqual(editor('drafts'));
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
