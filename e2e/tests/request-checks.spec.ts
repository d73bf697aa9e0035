import { expect, test } from '@repo/cli/testing/fixtures';

test('a form from another site is refused, and a trailing slash redirects', async ({ full }) => {
  const form = { method: 'POST', body: new URLSearchParams('a=1') };
  for (const headers of [{ origin: 'https://else.example' }, {}])
    expect((await full.get('/api/form', { ...form, headers })).status).toBe(403);
  for (const path of ['/search', '/healthz', '/one']) {
    const { status, headers } = await full.get(`${path}/?a=1`);
    const { href } = new URL(headers.get('location'), `${full.url}${path}/`);
    expect([status, href]).toEqual([308, `${full.url}${path}?a=1`]);
  }
});
