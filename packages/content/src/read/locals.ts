import type { Dependencies, FetchOptions } from '@repo/isr';
import type { Viewer } from '@repo/preview';
import type { Locale } from '@repo/site';
import type { QueryParams } from '@sanity/client';
import type { RequestEvent } from '@sveltejs/kit';
import type { PageLink } from '../search/nearest.ts';
import type { KnownAddresses } from './known-addresses.ts';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- how SvelteKit's types are extended
  namespace App {
    interface Error {
      /** For a 404 from `notFound`. */
      nearest?: PageLink[];
    }
  }
}

export interface QueryOptions extends Pick<FetchOptions, 'includeHidden'> {
  /**
   * For a query that picks one document of this type, such as the latest. A preview then picks the
   * one that is being previewed or was shared, or else among those that are published.
   */
  onlyLive?: string;
}

/**
 * Runs a query from `defineQuery`, with `$locale` and `$defaultLocale` already set. A query with no
 * generated type is a type error: `pnpm dev` and `pnpm typegen` say why it has none.
 */
type Content = <Query extends keyof SanityQueries>(
  query: Query,
  params?: QueryParams,
  options?: QueryOptions,
) => Promise<SanityQueries[Query]>;

/**
 * Runs any query, and gives the values as they are stored: for code that writes its own GROQ. Other
 * requests may get the same object, so copy what you want to change.
 */
export type Stored = (
  query: string,
  params?: QueryParams,
  options?: FetchOptions & QueryOptions,
) => Promise<unknown>;

/** What this package adds to `locals`. */
export interface ContentLocals {
  /** The one way to read content. */
  content: Content;
  stored: Stored;
  /** Spares the CMS the queries for URLs that do not exist. */
  known: KnownAddresses;
  /** The published pages whose paths are most like this one. */
  nearest: (path: string) => Promise<PageLink[]>;
  locale: Locale;
  /** Gathers cache tags. For data from elsewhere, call its `add`. */
  dependencies: Dependencies;
  /** Set for someone who may see drafts. */
  viewer?: Viewer;
}

/** What this package needs of a request. */
export type ContentRequest = Pick<RequestEvent, 'url'> & { locals: ContentLocals };
