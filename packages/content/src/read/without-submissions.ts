import { restrict } from '@repo/core/groq';
import type { QueryParams, SanityClient } from '@sanity/client';
import { LRUCache } from 'lru-cache';

/** A query in which `*` is every document but schedules, share links and the submissions of forms. */
export const withoutSubmissions = (query: string): string =>
  restrict(
    query,
    '!(_id in path("submission.**") || _id in path("schedule.**") || _id in path("shareLink.**"))',
  );

const rewritten = new LRUCache<string, string>({
  maxSize: 2_000_000,
  sizeCalculation: (query) => query.length + 1,
  memoMethod: (query) => withoutSubmissions(query),
});

/** A client that cannot find any of those. The dot in its id hides it only from those with no token. */
export function hidingSubmissions(client: SanityClient): SanityClient {
  const fetch = (query: string, params: QueryParams, options: object) =>
    client.fetch(rewritten.memo(query), params, options);
  return Object.assign(client.clone(), { fetch });
}
