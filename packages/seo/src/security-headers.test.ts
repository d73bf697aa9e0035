import { expect, test } from 'vitest';
import { securityHeaders } from './security-headers.ts';

async function policyOf(options, id = '/') {
  const defaults = { allowed: {}, siteUrl: 'https://site.test', isPreview: () => false };
  const { headers } = await securityHeaders({ ...defaults, ...options })({
    event: { route: { id } },
    resolve: () =>
      new Response('', {
        headers: {
          'x-sveltekit-page': 'true',
          'content-security-policy': "script-src 'self' 'sha256-a'",
        },
      }),
  });
  const directives = headers.get('content-security-policy').split('; ');
  return Object.fromEntries(directives.map((text) => text.split(/ (.*)/, 2)));
}

const studio = '/studio/[...path]';

test('allowing an origin takes nothing away, from the site or the Studio', async () => {
  const other = ['https://other.test'];
  const allowed = { 'script-src': other, 'connect-src': other, 'object-src': other };
  expect(await policyOf({ allowed })).toMatchObject({
    'script-src': "'self' https://other.test 'sha256-a'",
    'connect-src': "'self' https://other.test",
    'object-src': 'https://other.test',
  });
  expect((await policyOf({ allowed }, studio))['connect-src']).toContain('https://*.sanity.io');
});

test('what the Studio, the Dashboard and a preview need is not allowed for visitors', async () => {
  const allowedInStudio = { 'connect-src': ['https://plugin.test'] };
  expect(await policyOf({ allowedInStudio })).toEqual({
    'default-src': "'self'",
    'script-src': "'self' 'sha256-a'",
    'style-src': "'self' 'unsafe-inline'",
    'img-src': "'self' data: https://cdn.sanity.io",
    'font-src': "'self' data:",
    'media-src': "'self' https://cdn.sanity.io",
    'object-src': "'none'",
    'base-uri': "'none'",
    'form-action': "'self'",
    'frame-ancestors': "'self'",
    'worker-src': "'self'",
  });
  const framed = { 'frame-ancestors': "'self' https://www.sanity.io" };
  expect(await policyOf({ isPreview: () => true })).toMatchObject(framed);
  expect(await policyOf({ allowedInStudio }, studio)).toMatchObject({
    ...framed,
    'connect-src': expect.stringContaining('https://plugin.test'),
  });
});
