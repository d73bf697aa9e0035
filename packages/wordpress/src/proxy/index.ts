/// <reference types="@sveltejs/kit" />
import { building } from '$app/env';
import { isStaging, separateStudioOrigin, siteUrl, usesProject } from '@repo/core';
import { isShared, isVercel } from '@repo/isr';
import type { Handle } from '@sveltejs/kit/hooks';
import type { Settings } from './options.ts';
import { createProxy, noStudio, type RefusalOf } from './proxy.ts';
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
  const isStudioHere = !separateStudioOrigin({ ...env, PUBLIC_SITE_URL: settings.siteUrl });
  if (!building && isStudioHere) console.warn(noStudio);
  // The local lake has no login to steal.
  const closesStudio = isStudioHere && usesProject(env);
  return {
    handleWith: (refusalOf) => createProxy(settings, refusalOf, closesStudio),
    trailingSlash: 'ignore',
    sitemaps: createSitemaps(settings, createRewrite(settings)),
  };
}
