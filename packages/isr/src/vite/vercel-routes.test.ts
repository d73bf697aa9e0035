import { expect, test } from 'vitest';
import { secureRoutes } from './vercel-routes.ts';

const isr = { expiration: 60 };

function secure(own) {
  const route = {
    id: '/mine',
    page: { methods: ['GET'] },
    api: { methods: [] },
    segments: [],
    config: { isr },
    ...own,
  };
  secureRoutes([route], { bypassToken: 'token', renderSeconds: 25 });
  return route.config;
}

test('a route with its own ISR config gets the token and the time limit', () => {
  expect(secure({})).toEqual({ isr: { expiration: 60, bypassToken: 'token' }, maxDuration: 25 });
  expect(secure({ config: { isr, maxDuration: 5 } }).maxDuration).toBe(5);
});

test.each([
  ['form actions', { page: { methods: ['GET', 'POST'] } }],
  ['POST, DELETE', { api: { methods: ['GET', 'POST', 'DELETE'] } }],
  ['fallback', { api: { methods: ['*'] } }],
  ['bypassToken', { config: { isr: { ...isr, bypassToken: 'another' } } }],
  ['maxDuration', { config: { isr, maxDuration: 26 } }],
])('an ISR route is refused by name for its %s, unless it is not cached', (reason, own) => {
  expect(() => secure(own)).toThrow(new RegExp(`/mine .*${reason}`));
  expect(() => secure({ ...own, prerender: true })).not.toThrow();
  const config = { ...own.config, isr: false };
  expect(secure({ ...own, config })).toBe(config);
});
