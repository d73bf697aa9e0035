import { expect, test } from 'vitest';
import { handleIsr } from './handle.ts';

test.each([
  ['private, no-store', ['cache-control']],
  ['max-age=0', ['cache-control', 'cdn-cache-control', 'vercel-cdn-cache-control']],
])('a response that is %s keeps %j', async (rule, kept) => {
  const headers = {
    'cache-control': rule,
    'cdn-cache-control': 'max-age=9',
    'vercel-cdn-cache-control': 'max-age=9',
  };
  const event = { request: new Request('http://site.test'), locals: {}, route: {}, cookies: {} };
  const response = await handleIsr({ event, resolve: () => new Response(null, { headers }) });
  expect([...response.headers.keys()]).toEqual(kept);
});
