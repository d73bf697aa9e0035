import { dev } from '$app/env';
import { NO_INDEX } from '$app/env/private';
import { PUBLIC_SANITY_API_HOST, PUBLIC_SANITY_STUDIO_URL, PUBLIC_SITE_URL } from '$app/env/public';
import type { Handle } from '@sveltejs/kit/hooks';

type Policy = Record<string, (string | undefined | false)[]>;

const api = URL.parse(PUBLIC_SANITY_API_HOST ?? '')?.origin;
const studio = URL.parse(PUBLIC_SANITY_STUDIO_URL ?? '')?.origin;
// A Studio that Sanity hosts is itself shown in a frame, inside Sanity's dashboard.
const dashboard = studio?.endsWith('.sanity.studio') && 'https://www.sanity.io';

/** To allow a third party, add its origin here. */
const sitePolicy: Policy = {
  'default-src': ["'self'"],
  'script-src': ["'self'"],
  // Svelte sets style attributes, and the Studio and its overlays write style elements.
  'style-src': ["'self'", "'unsafe-inline'"],
  'img-src': ["'self'", 'data:', api ?? 'https://cdn.sanity.io'],
  'font-src': ["'self'", 'data:'],
  'object-src': ["'none'"],
  'base-uri': ["'none'"],
  'form-action': ["'self'"],
  'frame-ancestors': ["'self'", studio, dashboard],
  // After a lost connection, Vite looks for the server from a worker.
  'worker-src': ["'self'", dev && 'blob:'],
};

const sanity = [
  'https://*.sanity.io',
  'wss://*.sanity.io',
  'https://sanity-cdn.com',
  'https://*.sanity-cdn.com',
];

const studioPolicy: Policy = {
  ...sitePolicy,
  'default-src': ["'self'", 'data:', 'blob:', ...sanity, api, api?.replace('http', 'ws')],
  // Editors' pictures come from whichever service they sign in with.
  'img-src': ["'self'", 'data:', 'blob:', 'https:', api],
  'font-src': ["'self'", 'data:', ...sanity],
  'frame-src': ["'self'", PUBLIC_SITE_URL, ...sanity],
  'worker-src': ["'self'", 'blob:'],
  'frame-ancestors': ["'self'"],
};

/** SvelteKit's own header has the hashes of its inline scripts, which a cache does not spoil. */
function serialize(policy: Policy, fromSvelteKit: string | null): string {
  const hashes = fromSvelteKit?.match(/'sha256-[^']+'/g) ?? [];
  return Object.entries({ ...policy, 'script-src': [...(policy['script-src'] ?? []), ...hashes] })
    .map(([name, sources]) => [name, ...sources.filter(Boolean)].join(' '))
    .join('; ');
}

export const handleHeaders: Handle = async ({ event, resolve }) => {
  const response = await resolve(event);
  const { headers } = response;
  const isStudio = event.route.id?.startsWith('/studio/');

  const policy = isStudio ? studioPolicy : sitePolicy;
  headers.set('content-security-policy', serialize(policy, headers.get('content-security-policy')));
  headers.set('x-content-type-options', 'nosniff');
  headers.set('referrer-policy', 'strict-origin-when-cross-origin');
  if (PUBLIC_SITE_URL.startsWith('https:'))
    headers.set('strict-transport-security', 'max-age=31536000');
  if (isStudio || NO_INDEX) headers.set('x-robots-tag', 'noindex');
  return response;
};
