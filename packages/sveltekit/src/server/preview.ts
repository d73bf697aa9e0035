import type { ContentLocals } from '@repo/content';
import { plainText, siteUrl, type Routable } from '@repo/core';
import { canSkipCache } from '@repo/isr';
import { createPreview, type PagesOf } from '@repo/preview';
import { defaultLocale, groq, pathOf } from '@repo/site';
import type { Handle } from '@sveltejs/kit/hooks';
import { client } from './client.ts';

/** What `handleSite` adds to `locals`. */
export interface SiteLocals extends ContentLocals {
  preview?: 'editor' | 'guest' | 'ended';
}

const bypassToken = process.env.BYPASS_TOKEN || undefined;

const pagesOf: PagesOf = async (drafts) => {
  const ids = drafts.map((id) => id.slice('drafts.'.length));
  const found = await client.fetch<(Routable & { _id: string; title: unknown })[]>(
    `*[_id in $ids]{ _id, ${groq.target}, "title": ${groq.routedTitle} }`,
    { ids, locale: defaultLocale, defaultLocale },
    { perspective: 'drafts' },
  );
  const pages = new Map<string, string>();
  for (const document of ids.map((id) => found.find(({ _id }) => _id === id))) {
    const path = pathOf(document);
    if (path) pages.set(path, plainText(document?.title) || path);
  }
  return [...pages].map(([path, title]) => ({ path, title }));
};

/** The handlers of the routes under `/api/preview`. */
export const preview: ReturnType<typeof createPreview> = createPreview({
  client,
  secret: (canSkipCache(bypassToken) && process.env.PREVIEW_SECRET) || undefined,
  bypassToken,
  siteUrl: siteUrl(process.env),
  pagesOf,
});

export const handlePreview: Handle = async ({ event, resolve }) => {
  // Feeds and sitemaps are for machines, and show published content to everyone.
  const isFeed = /\.(xml|txt)$/.test(event.route.id ?? '');
  const viewer = isFeed ? undefined : await preview.viewerOf(event);
  if (!viewer) return resolve(event);

  const locals = event.locals as SiteLocals;
  if (viewer !== 'ended') locals.viewer = viewer;
  locals.preview = viewer === 'ended' ? viewer : viewer.isEditor ? 'editor' : 'guest';
  const response = await resolve(event);
  response.headers.set('cache-control', 'private, no-store');
  response.headers.set('x-robots-tag', 'noindex');
  return response;
};
