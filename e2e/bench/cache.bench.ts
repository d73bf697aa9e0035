import { measureCache } from './page-cache.ts';

for (const count of [1000, 10_000]) await measureCache(count);
