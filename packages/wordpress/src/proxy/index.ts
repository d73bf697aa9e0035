/// <reference types="@sveltejs/kit" />
import { building } from '$app/env';
import { isStaging, siteUrl } from '@repo/core';
import { isShared, isVercel } from '@repo/isr';
import type { Handle } from '@sveltejs/kit/hooks';
import type { Settings } from './options.ts';
import { createProxy, type RefusalOf } from './proxy.ts';
import { createRewrite } from './rewrite.ts';
import { createSitemaps } from './sitemaps.ts';

export type WpProxyOptions = Partial<Settings>;

export interface WpProxy {
  /** For `handleSite`, whose `proxy` this is. */
  handleWith(refusalOf: RefusalOf): Handle;
  /** For the root layout. SvelteKit would redirect WordPress's URLs before any hook, so the proxy does that for our own. */
  trailingSlash: 'ignore' | undefined;
  /** WordPress's sitemaps, as `<sitemap>` elements for our index. */
  sitemaps(): Promise<string[]>;
}

const off: WpProxy = {
  handleWith:
    () =>
    ({ event, resolve }) =>
      resolve(event),
  trailingSlash: undefined,
  sitemaps: async () => [],
};

/** Serves WordPress where the site has nothing. It is off while there is no WORDPRESS_URL. */
export function wordpressProxy(options: WpProxyOptions = {}): WpProxy {
  const { env } = process;
  const { wordpressUrl = env.WORDPRESS_URL ?? '' } = options;
  // `handleSite` names a malformed variable, which it could not if this threw first.
  if (!/^https?:/.test(URL.parse(wordpressUrl)?.protocol ?? '')) return off;

  const settings: Settings = {
    siteUrl: siteUrl(env),
    passthroughRoutes: ['/api', '/studio'],
    // A function's response is at most 4.5 MB.
    proxyAssets: !isVercel,
    isOwnCookie: (name) => name.startsWith('preview'),
    isShared,
    // Vercel stores an answer whatever it says. Our own cache does not store a private one.
    isCacheFill: (request) => !isVercel && isShared(request),
    noIndex: isStaging(env),
    ...options,
    wordpressUrl,
  };
  const studioOrigin = URL.parse(env.PUBLIC_SANITY_STUDIO_URL ?? '')?.origin ?? settings.siteUrl;
  if (!building && studioOrigin === settings.siteUrl) {
    console.warn(
      "WordPress's scripts run on the Studio's origin, where they could use an editor's login. " +
        'Deploy the Studio elsewhere and set PUBLIC_SANITY_STUDIO_URL (see docs/wordpress.md).',
    );
  }
  return {
    handleWith: (refusalOf) => createProxy(settings, refusalOf),
    trailingSlash: 'ignore',
    sitemaps: createSitemaps(settings, createRewrite(settings)),
  };
}
