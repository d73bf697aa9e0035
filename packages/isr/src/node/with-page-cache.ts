import { log } from '@repo/core/node';
import { hasPreviewCookie } from '@repo/preview/cookies';
import type { RequestListener } from 'node:http';
import { setHost } from '../host.ts';
import { createPageCache, type PageCacheOptions } from './page-cache.ts';
import { MemoryStore } from './store.ts';

type Build = Pick<PageCacheOptions, 'manifest' | 'origin' | 'render' | 'cdn'>;

/** Puts the page cache, as the variables describe it, in front of adapter-node's handler. */
export async function withPageCache(next: RequestListener, build: Build): Promise<RequestListener> {
  const { env } = process;
  const onError = (error: unknown) => log('error', 'cache', { error });
  const isOff = env.PAGE_CACHE === 'off';
  const maxBytes = Number(env.PAGE_CACHE_MB || 64) * 1024 * 1024;
  // A server with no Redis never loads its client.
  const store = env.REDIS_URL
    ? new (await import('../redis/store.ts')).RedisStore(env.REDIS_URL, { maxBytes, onError })
    : new MemoryStore(maxBytes);

  const { listener, host } = createPageCache({
    ...build,
    store,
    next,
    bypass: ({ headers }) => isOff || hasPreviewCookie(headers.cookie),
    onError,
    hasWebhook: Boolean(env.SANITY_WEBHOOK_SECRET),
    keepResults: !isOff,
  });
  setHost(host);
  return listener;
}
