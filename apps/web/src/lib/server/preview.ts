import { BYPASS_TOKEN, PREVIEW_SECRET } from '$app/env/private';
import { PUBLIC_SITE_URL } from '$app/env/public';
import { canSkipCache } from '@repo/isr';
import { createPreview } from '@repo/preview';
import type { Handle } from '@sveltejs/kit/hooks';
import { client } from './client.ts';

export const preview = createPreview({
  client,
  secret: canSkipCache(BYPASS_TOKEN) ? PREVIEW_SECRET : undefined,
  bypassToken: BYPASS_TOKEN,
  siteUrl: PUBLIC_SITE_URL,
});

export const handlePreview: Handle = async ({ event, resolve }) => {
  // Feeds and sitemaps are for machines, and show published content to everyone.
  const isFeed = /\.(xml|txt)$/.test(event.route.id ?? '');
  const viewer = isFeed ? undefined : await preview.viewerOf(event);
  if (!viewer) return resolve(event);

  if (viewer !== 'ended') event.locals.viewer = viewer;
  event.locals.preview = viewer === 'ended' ? viewer : viewer.isEditor ? 'editor' : 'guest';
  const response = await resolve(event);
  response.headers.set('cache-control', 'private, no-store');
  response.headers.set('x-robots-tag', 'noindex');
  return response;
};
