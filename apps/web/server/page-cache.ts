import { createPageCache, MemoryStore, setHost, type Build } from '@repo/isr/node';
import { RedisStore } from '@repo/isr/redis';
import { hasPreviewCookie } from '@repo/preview/cookies';
import type { RequestListener } from 'node:http';
import { log } from '../src/lib/server/log.ts';

/** Puts the page cache in front of adapter-node's handler. */
export function withPageCache(handler: RequestListener, build: Build): RequestListener {
  const { env } = process;
  const onError = (error: unknown) => log('error', 'cache', { error });
  const isOff = env.PAGE_CACHE === 'off';
  const maxBytes = Number(env.PAGE_CACHE_MB || 64) * 1024 * 1024;

  const { listener, host } = createPageCache({
    ...build,
    store: new MemoryStore(maxBytes),
    ...(env.REDIS_URL && { store: new RedisStore(env.REDIS_URL, { maxBytes, onError }) }),
    next: handler,
    bypass: ({ headers }) => isOff || hasPreviewCookie(headers.cookie),
    onError,
    hasWebhook: Boolean(env.SANITY_WEBHOOK_SECRET),
    keepResults: !isOff,
  });
  setHost(host);
  return listener;
}
