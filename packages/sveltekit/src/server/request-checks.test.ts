import { expect, test } from 'vitest';
import { csrf, refusalOf } from './request-checks.ts';

async function statusOf(path, init) {
  const url = new URL(path, 'https://site.example');
  // As SvelteKit answers for a route with `trailingSlash = 'always'`.
  const fetch = async (asked) =>
    new Response(null, {
      headers: asked.endsWith('/always') ? { 'x-sveltekit-normalize': '1' } : {},
    });
  const event = { url, request: new Request(url, init), route: { id: '/page' }, fetch };
  return (await refusalOf(event, {}))?.status ?? 200;
}
const form = (origin) => ({
  method: 'POST',
  headers: { origin },
  body: new URLSearchParams('a=1'),
});

test('only a form from another site is refused', async () => {
  expect(await statusOf('/page', form('https://else.example'))).toBe(403);
  expect(await statusOf('/page', form('https://site.example'))).toBe(200);
});

test('a trailing slash redirects, except that of the home page or of a route that wants it', async () => {
  expect(await statusOf('/always/')).toBe(200);
  expect([await statusOf('/page/'), await statusOf('/')]).toEqual([308, 200]);
});

test.each(['pay.example', 'https://pay.example/', '*'])('%s is refused as an origin', (origin) => {
  expect(() => csrf({ trustedOrigins: [origin] })).toThrow('is not an origin');
});
