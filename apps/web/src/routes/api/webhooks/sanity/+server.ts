import { client } from '#lib/server/client.ts';
import { logPurge } from '#lib/server/log.ts';
import { SANITY_WEBHOOK_SECRET } from '$app/env/private';
import { createWebhook } from '@repo/isr';
import { localeIds, pathOf } from '@repo/schema';

export const POST = createWebhook({
  client,
  secret: SANITY_WEBHOOK_SECRET,
  pathsOf: (document) => localeIds.flatMap((locale) => pathOf(document, locale) ?? []),
  log: logPurge('webhook'),
});
