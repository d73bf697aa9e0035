import { mutable } from '@repo/core/http';
import { isPage } from '@repo/core/sveltekit';
import type { RequestEvent } from '@sveltejs/kit';
import type { Handle } from '@sveltejs/kit/hooks';
import { parsePolicy, policyHeader, serializePolicy, type Policy } from './policy.ts';
import { keepHeaders, offerHeaders } from './prerendered.ts';
import { watchStream } from './streamed-scripts.ts';

export type { Policy };

export interface HeaderOptions {
  /** Third parties, on top of what the site and the Studio need themselves. */
  allowed: Policy;
  /** More of them, for the Studio's page alone. */
  allowedInStudio?: Policy;
  siteUrl: string;
  /** Set for a Studio on another origin. */
  studioUrl?: string;
  /** Set for a lake other than Sanity's. */
  apiHost?: string;
  noIndex?: boolean;
  dev?: boolean;
  /** Whether to allow Vercel's toolbar. */
  hasToolbar?: boolean;
  /** Whether a request, once answered, was a preview, which no visitor is ever sent. */
  isPreview(event: RequestEvent): boolean;
}

const sanity = [
  'https://*.sanity.io',
  'wss://*.sanity.io',
  'https://sanity-cdn.com',
  'https://*.sanity-cdn.com',
];

// A browser checks every frame above a page, so a preview inside the Studio needs this as well.
const dashboard: Policy = { 'frame-ancestors': ['https://www.sanity.io'] };

const vercel = 'https://vercel.live';
const toolbar: Policy = {
  'script-src': [vercel],
  'style-src': [vercel],
  'img-src': [vercel, 'https://vercel.com', 'blob:'],
  'font-src': [vercel, 'https://assets.vercel.com'],
  'connect-src': [vercel, 'wss://ws-us3.pusher.com'],
  'frame-src': [vercel],
};

function basePolicies({
  siteUrl,
  studioUrl,
  apiHost,
  dev,
}: HeaderOptions): Record<'site' | 'studio', Policy> {
  const api = URL.parse(apiHost ?? '')?.origin;
  const site: Policy = {
    'default-src': ["'self'"],
    'script-src': ["'self'"],
    // Svelte sets style attributes, and the Studio and its overlays write style elements.
    'style-src': ["'self'", "'unsafe-inline'"],
    'img-src': ["'self'", 'data:', api ?? 'https://cdn.sanity.io'],
    'media-src': ["'self'", api ?? 'https://cdn.sanity.io'],
    'font-src': ["'self'", 'data:'],
    'object-src': ["'none'"],
    'base-uri': ["'none'"],
    'form-action': ["'self'"],
    'frame-ancestors': ["'self'", URL.parse(studioUrl ?? '')?.origin],
    // After a lost connection, Vite looks for the server from a worker.
    'worker-src': ["'self'", dev && 'blob:'],
  };
  const studio: Policy = {
    ...site,
    'default-src': ["'self'", 'data:', 'blob:', ...sanity, api, api?.replace('http', 'ws')],
    'script-src': ["'self'", 'https://core.sanity-cdn.com'],
    // Editors' pictures come from whichever service they sign in with.
    'img-src': ["'self'", 'data:', 'blob:', 'https:', api],
    'media-src': ["'self'", 'blob:', ...sanity, api],
    'font-src': ["'self'", 'data:', ...sanity],
    'frame-src': ["'self'", siteUrl, ...sanity],
    'worker-src': ["'self'", 'blob:'],
    'frame-ancestors': ["'self'"],
  };
  return { site, studio };
}

interface Kind {
  isStudio?: boolean;
  isPreview?: boolean;
  /** What allows the scripts that are streamed. */
  sources?: string[];
}

/** The headers of a response. `own` is what SvelteKit allows a page: the `csp` option, and its scripts. */
function createHeaders(options: HeaderOptions) {
  const { site, studio } = basePolicies(options);
  // Sanity shows every Studio that it hosts inside the Dashboard.
  const isHosted = URL.parse(options.studioUrl ?? '')?.hostname.endsWith('.sanity.studio');

  return (own: string, { isStudio, isPreview, sources = [] }: Kind = {}): Map<string, string> => {
    const policy = serializePolicy(
      isStudio ? studio : site,
      options.allowed,
      isStudio && options.allowedInStudio,
      (isStudio || isHosted || isPreview) && dashboard,
      options.hasToolbar && toolbar,
      parsePolicy(own),
      { 'script-src': sources },
    );
    const headers = new Map([
      [policyHeader, policy],
      ['x-content-type-options', 'nosniff'],
      ['referrer-policy', 'strict-origin-when-cross-origin'],
    ]);
    if (options.siteUrl.startsWith('https:')) {
      headers.set('strict-transport-security', 'max-age=31536000');
    }
    if (isStudio || options.noIndex) headers.set('x-robots-tag', 'noindex');
    return headers;
  };
}

/** A hook that sets the Content-Security-Policy and the other security headers, where a route has not. */
export function securityHeaders(options: HeaderOptions): Handle {
  const headersFor = createHeaders(options);
  offerHeaders(headersFor);

  return async ({ event, resolve }) => {
    // A policy that a load sets takes the place of SvelteKit's, and looks no different.
    let isSetByLoad = false;
    const setHeaders: typeof event.setHeaders = (headers) => {
      isSetByLoad ||= new Headers(headers).has(policyHeader);
      event.setHeaders(headers);
    };
    const stream = watchStream();
    const resolved = await resolve({ ...event, setHeaders }, { transformPageChunk: stream.mark });
    const { response, sources } = await stream.allow(mutable(resolved));
    const { headers } = response;

    const isOurs = isPage(response) && !isSetByLoad;
    const own = isOurs ? headers.get(policyHeader) : null;
    if (own) headers.delete(policyHeader);
    const kind = {
      isStudio: event.route.id?.startsWith('/studio/[...'),
      isPreview: options.isPreview(event),
    };
    for (const [name, value] of headersFor(own ?? '', { ...kind, sources })) {
      if (!headers.has(name)) headers.set(name, value);
    }
    return isOurs && !own ? keepHeaders(response, (policy) => headersFor(policy, kind)) : response;
  };
}
