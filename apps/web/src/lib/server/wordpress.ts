import { building } from '$app/env';
import { NO_INDEX, WORDPRESS_URL } from '$app/env/private';
import { PUBLIC_SANITY_STUDIO_URL, PUBLIC_SITE_URL } from '$app/env/public';
import { isShared, isVercel } from '@repo/isr';
import { createWpProxyHandle } from '@repo/wordpress/proxy';
import { csrfOptions } from './csrf.ts';

// `init` names a malformed variable, which it could not if this module threw first.
const wordpressUrl = /^https?:/.test(URL.parse(WORDPRESS_URL ?? '')?.protocol ?? '')
  ? WORDPRESS_URL
  : undefined;
const studioOrigin = URL.parse(PUBLIC_SANITY_STUDIO_URL ?? '')?.origin ?? PUBLIC_SITE_URL;

if (wordpressUrl && !building && studioOrigin === PUBLIC_SITE_URL) {
  console.warn(
    "WordPress's scripts run on the Studio's origin, where they could use an editor's login. " +
      'Deploy the Studio elsewhere and set PUBLIC_SANITY_STUDIO_URL (see docs/wordpress.md).',
  );
}

/** SvelteKit would redirect WordPress's URLs before any hook, so the proxy does that for our own. */
export const trailingSlash = wordpressUrl ? 'ignore' : undefined;

/** Serves WordPress where this site has nothing. */
export const wordpress = createWpProxyHandle({
  wordpressUrl,
  siteUrl: PUBLIC_SITE_URL,
  passthroughRoutes: ['/api', '/studio'],
  // A function's response is at most 4.5 MB.
  proxyAssets: !isVercel,
  isOwnCookie: (name) => name.startsWith('preview'),
  isShared,
  // Vercel stores an answer whatever it says. Our own cache does not store a private one.
  isCacheFill: (request) => !isVercel && isShared(request),
  noIndex: NO_INDEX,
  csrf: csrfOptions,
});
