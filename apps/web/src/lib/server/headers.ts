import { dev } from '$app/env';
import { NO_INDEX, VERCEL_ENV } from '$app/env/private';
import { PUBLIC_SANITY_API_HOST, PUBLIC_SANITY_STUDIO_URL, PUBLIC_SITE_URL } from '$app/env/public';
import { embedOrigins } from '@repo/schema';
import { securityHeaders, type Policy } from '@repo/seo/headers';

/** Third parties that pages may use, as in `'script-src': ['https://plausible.io']`. */
const allowed: Policy = {
  'script-src': [],
  'connect-src': [],
  // The video players, and what editors may embed: see packages/schema/src/embeds.ts.
  'frame-src': ['https://www.youtube-nocookie.com', 'https://player.vimeo.com', ...embedOrigins],
  'img-src': [],
};

/** The services that the Studio's plugins call. */
const allowedInStudio: Policy = {};

export const handleHeaders = securityHeaders({
  allowed,
  allowedInStudio,
  siteUrl: PUBLIC_SITE_URL,
  studioUrl: PUBLIC_SANITY_STUDIO_URL,
  apiHost: PUBLIC_SANITY_API_HOST,
  noIndex: NO_INDEX,
  dev,
  hasToolbar: VERCEL_ENV === 'preview',
  isPreview: ({ locals, route }) => Boolean(locals.preview) || route.id === '/api/preview',
});
