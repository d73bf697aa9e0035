import { defaultLocale } from '@repo/schema';
import { withoutControls } from '@repo/seo';
import type { QueryParams } from '@sanity/client';
import { client } from './client.ts';

/**
 * Runs a query from `defineQuery`, with `$locale` and `$defaultLocale` already set.
 * A query with no generated type is a type error: run `pnpm typegen`.
 */
export type Content = <Query extends keyof SanityQueries>(
  query: Query,
  params?: QueryParams,
) => Promise<SanityQueries[Query]>;

/** Slugs stay whole: links encode them, and they have to match. */
function printable(key: string, value: unknown): unknown {
  return typeof value === 'string' && key !== 'slug' ? withoutControls(value) : value;
}

/** The content function of one request. It alone chooses between drafts and published content. */
export function createContent({ locale, preview }: App.Locals): Content {
  const perspective = preview ? 'drafts' : 'published';
  // Layouts and pages may each ask for what they need: the same query runs once.
  const answers = new Map<string, Promise<string>>();

  return async (query, params) => {
    const key = JSON.stringify([query, params]);
    const answer =
      answers.get(key) ??
      client
        .fetch<unknown>(query, { locale, defaultLocale, ...params }, { perspective })
        .then((result) => JSON.stringify(result, printable));
    answers.set(key, answer);
    return JSON.parse(await answer);
  };
}
