export { setHost } from '../host.ts';
export type { Build } from './handler.ts';
export { manifestOf, type Manifest } from './manifest.ts';
export { createPageCache, type PageCacheOptions } from './page-cache.ts';
export { RedisStore } from '../redis/store.ts';
export { MemoryStore } from './store.ts';
