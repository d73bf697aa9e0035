import { siteUrl } from '@repo/env';
import { createPageCache, MemoryStore, setHost, type Manifest } from '@repo/isr/node';
import { RedisStore } from '@repo/isr/redis';
import { hasPreviewCookie } from '@repo/preview/cookies';
import type { Server } from '@sveltejs/kit';
import type { RequestListener } from 'node:http';
import { log } from '../src/lib/server/log.ts';

/** Filled in by the build. */
declare const ISR_MANIFEST: Manifest;

/** Puts the page cache in front of adapter-node's handler. */
export async function withPageCache(handler: RequestListener): Promise<RequestListener> {
  const { env } = process;
  const appUrl = new URL('./server/server.js', import.meta.url).href;
  const { server }: { server: Server } = await import(/* @vite-ignore */ appUrl);
  const onError = (error: unknown) => log('error', 'cache', { error });
  const isOff = env.PAGE_CACHE === 'off';
  const maxBytes = Number(env.PAGE_CACHE_MB || 64) * 1024 * 1024;

  const { listener, host } = createPageCache({
    manifest: ISR_MANIFEST,
    store: new MemoryStore(maxBytes),
    ...(env.REDIS_URL && { store: new RedisStore(env.REDIS_URL, { maxBytes, onError }) }),
    origin: env.ORIGIN ?? siteUrl(env),
    render: (request) => server.respond(request, { getClientAddress: () => '127.0.0.1' }),
    next: handler,
    bypass: ({ headers }) => isOff || hasPreviewCookie(headers.cookie),
    onError,
    hasWebhook: Boolean(env.SANITY_WEBHOOK_SECRET),
    keepResults: !isOff,
  });
  setHost(host);
  return listener;
}
