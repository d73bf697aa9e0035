import { expect, test, vi } from 'vitest';
import { vercelHost } from './host.ts';

test('tags go in calls of 16, a 429 is tried again, and all go once more after the longest render', async () => {
  vi.useFakeTimers();
  const remove = vi.fn(async () => {}).mockRejectedValueOnce(new Error('429'));
  const waitUntil = vi.fn();
  const context = { purge: { dangerouslyDeleteByTag: remove }, waitUntil };
  vi.stubGlobal(Symbol.for('@vercel/request-context'), { get: () => context });
  const sizes = () => remove.mock.calls.map(([tags]) => tags.length);

  const tags = Array.from({ length: 20 }, (_, n) => `tag-${n}`);
  const purged = vercelHost({ renderSeconds: 25 }).purge({ tags, paths: [], origin: '' });
  await vi.advanceTimersByTimeAsync(24_000);
  await purged;
  expect(sizes()).toEqual([16, 16, 4]);

  await vi.advanceTimersByTimeAsync(1000);
  await waitUntil.mock.calls[0][0];
  expect(sizes()).toEqual([16, 16, 4, 16, 4]);
});

test.each([
  [302, 'https://vercel.com/sso-api?url=x', /login/],
  [307, 'https://vercel.com/login', /login/],
  [401, '', /login/],
  [500, '', /gave 500/],
  [301, '/moved', undefined],
  [307, 'https://else.example/login', undefined],
  [410, '', undefined],
])(
  'a refresh that gets %i %s fails only if the site did not render',
  async (status, location, failure) => {
    vi.stubGlobal('fetch', async () => new Response(null, { status, headers: { location } }));
    const host = vercelHost({ renderSeconds: 1, bypassToken: 't' });
    const purged = host.purge({ tags: [], paths: ['/a'], origin: 'http://site.test' });
    await (failure
      ? expect(purged).rejects.toThrow(failure)
      : expect(purged).resolves.toBeUndefined());
  },
);

/** Refreshes /a on apex.test, which answers as `redirect` says. Gives the URLs that rendered. */
async function refreshThrough(redirect, origin = 'https://called.test') {
  const rendered = [];
  vi.stubGlobal('fetch', async (url, { headers }) => {
    const { host, pathname } = new URL(url);
    if (host === 'apex.test') return redirect(pathname);
    rendered.push(`${url} ${headers['x-prerender-revalidate']}`);
    return new Response('');
  });
  const host = vercelHost({ renderSeconds: 1, bypassToken: 't', origin: 'https://apex.test' });
  await host.purge({ tags: [], paths: ['/a'], origin });
  return rendered;
}

test.each([301, 302, 307, 308])(
  "a domain's %i is followed to the site's own domains, and is a failure otherwise",
  async (status) => {
    const to = (origin) => (path) => Response.redirect(origin + path, status);
    for (const origin of ['https://www.apex.test', 'https://called.test']) {
      const rendered = [`${origin}/a t`, `${origin}/a/__data.json t`];
      expect(await refreshThrough(to(origin))).toEqual(rendered);
    }
    await expect(refreshThrough(to('https://else.test'))).rejects.toThrow(
      /redirects to https:\/\/else.test. Set PUBLIC_SITE_URL/,
    );
  },
);

test("an editor's redirect to the same path elsewhere is no failure, and is not followed", async () => {
  const redirect = (path) =>
    path === '/a' ? Response.redirect('https://else.test/a', 307) : new Response('{}');
  expect(await refreshThrough(redirect)).toEqual([]);
});
