import { refusalOf } from '@repo/sveltekit/request-checks';
import * as fc from 'fast-check';
import { gunzipSync, gzipSync } from 'node:zlib';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { createProxy } from './proxy.ts';
import { createRewrite, rewriteStream } from './rewrite.ts';
import { createSitemaps } from './sitemaps.ts';
import { startWordpress } from './test-server.ts';

const siteUrl = 'https://site.example';
let wordpress, resolved;

beforeEach(async () => {
  wordpress = await startWordpress();
  resolved = [];
  vi.spyOn(console, 'error').mockImplementation(() => {});
  return wordpress.close;
});

function create(options = {}) {
  const settings = { wordpressUrl: wordpress.url, siteUrl, ...options };
  const sitemaps = createSitemaps(settings, createRewrite(settings));
  return Object.assign(
    createProxy(settings, (event) => refusalOf(event, {})),
    { sitemaps },
  );
}

/** Sends a request to an app that has one page, /ours. */
function send(path, init = {}, options = {}) {
  const request = new Request(siteUrl + path, init);
  const event = {
    fetch: async () => new Response(),
    request,
    url: new URL(request.url),
    route: { id: '/[...missing]' },
    getClientAddress: () => '127.0.0.9',
  };
  const resolve = async ({ url, request }) => {
    resolved.push(`${request.method} ${url.pathname}`);
    const headers = { 'content-security-policy': "default-src 'self'" };
    return new Response('ours', { status: url.pathname.startsWith('/ours') ? 200 : 404, headers });
  };
  return create(options)({ event, resolve });
}
const form = (origin, headers = {}) => ({
  method: 'POST',
  body: new URLSearchParams({ comment: 'é & a' }),
  headers: { origin, ...headers },
});

describe('with the proxy on', () => {
  test('our pages lose their trailing slash', async () => {
    const { status, headers } = await send('/ours/?a=1');
    expect([status, headers.get('location')]).toEqual([308, '../ours?a=1']);
  });

  test('a cross-site form never runs in the app, but JSON and our own forms do', async () => {
    for (const init of [
      form('https://else.example'),
      { method: 'DELETE' },
      { method: 'POST', body: 'text' },
    ]) {
      expect((await send('/ours', init)).status).toBe(403);
    }
    expect(resolved.filter((line) => !line.startsWith('GET'))).toEqual([]);
    const json = form('https://else.example', { 'content-type': 'application/json' });
    for (const init of [json, form(siteUrl)]) expect((await send('/ours', init)).status).toBe(200);
    expect(wordpress.requests).toEqual([]);
  });
});

test("WordPress's pages keep their slash and their headers, and never name its origin", async () => {
  expect((await send('/old')).headers.get('location')).toBe(`${siteUrl}/old/`);
  const response = await send('/old/');
  const everything = JSON.stringify([...response.headers]) + (await response.text());
  expect(everything).toContain(`<${siteUrl}/wp-json/>`);
  expect(everything).toContain(`action="${siteUrl}/wp-comments-post.php"`);
  expect(everything).not.toMatch(/127\.0\.0\.1|content-security-policy/);
});

test('redirects come first, and passthrough routes never reach WordPress', async () => {
  const options = { redirects: { '/ours/': '/new#top' }, passthroughRoutes: ['/api'] };
  const { status, headers } = await send('/ours?a=1', {}, options);
  expect([status, headers.get('location')]).toEqual([301, '/new?a=1#top']);
  expect((await send('/api/none', {}, options)).status).toBe(404);
  await send('/apiary/', {}, options);
  expect(wordpress.requests.map(({ url }) => url)).toEqual(['/apiary/']);
});

test('a path can be left with WordPress although the app answers it', async () => {
  const options = { wordpressPaths: ['/ours'] };
  expect(await (await send('/ours/', {}, options)).text()).toContain('From WordPress');
  expect(await (await send('/ours/more', {}, options)).text()).toBe('ours');
});

test('a form arrives whole, from any site, and its cookie comes back for our domain', async () => {
  const { headers } = await send(
    '/wp-comments-post.php',
    form(siteUrl, { referer: `${siteUrl}/old/` }),
  );
  expect(headers.get('location')).toBe(`${siteUrl}/2020/05/old/#comment-2`);
  expect(headers.getSetCookie()).toEqual(['comment_author_1=Visitor; path=/']);
  await send('/checkout/', form('https://pay.example'));
  const body = 'comment=%C3%A9+%26+a';
  expect(wordpress.requests).toMatchObject([
    {
      body,
      headers: { origin: wordpress.url, referer: `${wordpress.url}/old/`, 'content-length': '20' },
    },
    { body, headers: { origin: 'https://pay.example' } },
  ]);
});

test('where answers are shared, a form that starts a session is refused in words', async () => {
  wordpress.routes.set('/wp-login.php', (_, response) =>
    response.writeHead(302, { location: '/old/', 'set-cookie': 'wp-postpass_1=x' }).end(),
  );
  const refused = await send('/wp-login.php', form(siteUrl), { isShared: () => true });
  expect([refused.status, await refused.text()]).toEqual([501, expect.stringContaining('session')]);
  expect((await send('/wp-login.php', form(siteUrl))).status).toBe(302);
});

test('our cookies and tokens stay here, and WordPress cannot set them', async () => {
  wordpress.routes.set('/a/', (_, response) =>
    response.setHeader('set-cookie', ['preview=x', 'b=1']).end(),
  );
  const headers = {
    cookie: 'preview=SECRET; theirs=1; __prerender_bypass=SECRET; _vercel_jwt=SECRET',
    authorization: 'Bearer SECRET',
    'x-prerender-revalidate': 'SECRET',
    referer: `${siteUrl}/?sanity-preview-secret=SECRET`,
  };
  const response = await send(
    '/a/?sanity-preview-secret=SECRET&s=a+b',
    { headers },
    { isOwnCookie: (name) => name === 'preview' },
  );
  expect(wordpress.requests).toMatchObject([{ url: '/a/?s=a+b', headers: { cookie: 'theirs=1' } }]);
  expect(JSON.stringify(wordpress.requests)).not.toContain('SECRET');
  expect(response.headers.getSetCookie()).toEqual(['b=1']);
});

test('neither a path, a header nor a redirect leads it to another host', async () => {
  const other = await startWordpress();
  const { host } = new URL(other.url);
  wordpress.routes.set('/away', (_, response) =>
    response.writeHead(302, { location: other.url }).end(),
  );
  for (const path of [`//${host}/`, `/\\${host}/`, `/.//${host}/`, '/away']) {
    await send(path, { headers: { host, 'x-forwarded-host': host } });
  }
  await create({ sitemapUrls: ['/away'] }).sitemaps();
  await other.close();
  expect(wordpress.requests.length).toBeGreaterThan(4);
  expect(other.requests).toEqual([]);
});

test('an answer to a visitor with cookies is private, and a shared one is anonymous', async () => {
  const init = { headers: { cookie: 'comment_author_1=Visitor', 'accept-language': 'de' } };
  expect((await send('/old/', init)).headers.get('cache-control')).toBe('private');
  const shared = { isShared: () => true };
  expect(await (await send('/old/', init, shared)).text()).not.toContain('Visitor');
  expect(wordpress.requests[1].headers['accept-language']).not.toBe('de');
  expect(
    (await send('/wp-comments-post.php', form(siteUrl), shared)).headers.has('set-cookie'),
  ).toBe(false);
});

test('an image streams through untouched, or stays on its origin if told to', async () => {
  const path = '/wp-content/a.png';
  wordpress.routes.set(path, (_, response) =>
    response.setHeader('content-type', 'image/png').write(wordpress.url),
  );
  // The answer never ends, so this can only be read from a stream.
  const { value } = await (await send(path)).body.getReader().read();
  expect(Buffer.from(value).toString()).toBe(wordpress.url);
  expect((await send(path, {}, { proxyAssets: false })).headers.get('location')).toBe(
    wordpress.url + path,
  );
  expect(resolved).toEqual([]);
});

test('a compressed page is rewritten, and compressed again for those who accept it', async () => {
  const headers = { 'content-type': 'text/html', 'content-encoding': 'gzip' };
  wordpress.routes.set('/a/', (_, response) =>
    response.writeHead(200, headers).end(gzipSync(`é ${wordpress.url}`)),
  );
  expect(await (await send('/a/')).text()).toBe(`é ${siteUrl}`);
  const response = await send('/a/', { headers: { 'accept-encoding': 'br, gzip' } });
  expect(String(gunzipSync(await response.bytes()))).toBe(`é ${siteUrl}`);
});

test('WordPress hanging, looping or being down is a 502 for its pages alone', async () => {
  wordpress.routes.set('/hangs/', () => {});
  wordpress.routes.set('/loops/', (_, response) =>
    response.writeHead(301, { location: `${siteUrl}/loops/` }).end(),
  );
  expect((await send('/hangs/', {}, { timeoutSeconds: 0.05 })).status).toBe(502);
  expect((await send('/loops/')).status).toBe(502);
  expect((await send('/old/', { headers: { 'x-wordpress-proxy': '1' } })).status).toBe(502);
  await wordpress.close();
  expect((await send('/old/')).status).toBe(502);
  expect((await send('/ours')).status).toBe(200);
});

test("WordPress's sitemaps are found behind a redirect, kept, and outlast an outage", async () => {
  wordpress.routes.set('/moved.xml', (_, response) =>
    response.writeHead(302, { location: '/wp-sitemap.xml' }).end(),
  );
  wordpress.routes.set('/shop.xml', (_, response) => response.end('<urlset></urlset>'));
  const expected = ['wp-sitemap-posts-post-1', 'shop'].map(
    (name) => `<sitemap><loc>${siteUrl}/${name}.xml</loc></sitemap>`,
  );
  const sitemapUrls = ['/moved.xml', '/shop.xml'];
  const [kept, expiring] = [
    create({ sitemapUrls }),
    create({ sitemapUrls, sitemapCacheSeconds: 0 }),
  ];
  for (const proxy of [kept, kept, expiring, expiring])
    expect(await proxy.sitemaps()).toEqual(expected);
  expect(wordpress.requests).toHaveLength(9);
  await wordpress.close();
  expect(await expiring.sitemaps()).toEqual(expected);
  expect(await create().sitemaps()).toEqual([]);
});

describe('rewriting', () => {
  const settings = {
    siteUrl,
    wordpressUrl: 'http://wp.example:81',
    additionalOrigins: ['https://old.example'],
  };
  const cases = [
    ['https://wp.example:81/é', 'https://site.example/é'],
    ['"http:\\/\\/wp.example:81\\/a"', '"https:\\/\\/site.example\\/a"'],
    ['?to=http%3A%2F%2Fwp.example%3A81%2Fa', '?to=https%3A%2F%2Fsite.example%2Fa'],
    ["'//old.example'", "'//site.example'"],
    ['//old.example.org //old.example:82 //wp.example:812 a@old.example'],
  ];

  test('finds every spelling of the origin and no other, wherever the chunks are cut', async () => {
    const bytes = Buffer.from(cases.map(([from]) => from).join(' '));
    await fc.assert(
      fc.asyncProperty(fc.array(fc.nat(bytes.length)), async (cuts) => {
        const starts = [0, ...cuts.sort((a, b) => a - b)];
        const chunks = ReadableStream.from(
          starts.map((start, at) => bytes.subarray(start, starts[at + 1])),
        );
        const text = await new Response(
          chunks.pipeThrough(rewriteStream(createRewrite(settings))),
        ).text();
        expect(text).toBe(cases.map(([from, to = from]) => to).join(' '));
      }),
      { seed: 1 },
    );
  });

  test('leaves assets alone when they are not proxied', () => {
    const rewrite = createRewrite({ ...settings, proxyAssets: false });
    expect(rewrite('//old.example/wp-content/a //old.example/a')).toBe(
      '//old.example/wp-content/a //site.example/a',
    );
  });
});
