import { log } from '@repo/core/node';
import { createRevalidate, createWebhook } from '@repo/isr';
import { localeIds, pathOf, placed } from '@repo/site';
import type { RequestHandler } from '@sveltejs/kit';
import { client } from './client.ts';

/** Tags can run to hundreds, so they are counted. */
const logPurge = (event: string) => (entry: { status: number; tags?: string[] }) =>
  log(entry.status < 400 ? 'info' : 'error', event, { ...entry, tags: entry.tags?.length });

/** Takes Sanity's signed webhook, and purges what the change affects. */
export const webhook: RequestHandler = createWebhook({
  client,
  secret: process.env.SANITY_WEBHOOK_SECRET,
  async pathsOf(stored) {
    // The tags are purged even if this fails.
    const document = await placed(client, stored, 'published').catch(() => stored);
    return localeIds.flatMap((locale) => pathOf(document, locale) ?? []);
  },
  log: logPurge('webhook'),
});

/** Purges paths and tags for whoever has REVALIDATE_TOKEN. */
export const revalidate: RequestHandler = createRevalidate({
  token: process.env.REVALIDATE_TOKEN,
  log: logPurge('revalidate'),
});

/** Asks nothing of the CMS or Redis: an instance keeps serving while they are down. */
export const health: RequestHandler = () =>
  new Response('ok', { headers: { 'cache-control': 'no-store' } });
