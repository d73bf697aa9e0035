// Scanners ask for thousands of URLs that never existed. Where results are kept, one list of
// what does exist answers them all. Without that list, each URL is looked up in the CMS.
import {
  allRedirectsQuery,
  indexRedirects,
  queryFor,
  type RedirectLookup,
  type StoredRedirect,
} from '@repo/core';
import type { Dependencies } from '@repo/isr';
import { routedTypes, routes } from '@repo/site';
import type { SanityClient } from '@sanity/client';

/** A site with more pages or redirects than this has no list, which would crowd out the rest. */
const maxItems = 20_000;
/** The longest to do without a list that could not be had or kept. The pause doubles up to this. */
const maxPauseMs = 60_000;

/** The types whose paths have no base, so that any path could be theirs. */
const isAtTop = `_type in ${JSON.stringify(routedTypes.filter((type) => !routes[type].base))}`;

const listQuery = `select(count(*[${isAtTop}]) + count(*[_type == "redirect"]) <= ${maxItems} => {
  "slugs": *[${isAtTop}][0...${maxItems}].slug.current,
  "redirects": ${allRedirectsQuery}
})`;
const slugQuery = `count(*[${isAtTop} && slug.current == $slug])`;

type List = { slugs: unknown[]; redirects: StoredRedirect[] };
type Index = { slugs: Set<unknown>; find(lookup: RedirectLookup): StoredRedirect[] };

const indexes = new WeakMap<List, Index>();
let loading: Promise<void> | undefined;
let pauseMs = 0;
let pausedUntil = 0;

export interface KnownAddresses {
  /** Whether no document without a base has this slug. False where that is not known. */
  lacks(slug: string): boolean;
  /** What a lookup's query would find, or undefined where that is not known. */
  redirects(lookup: RedirectLookup): Promise<StoredRedirect[] | undefined>;
}

/**
 * An answer from the list tags the response as the query that it replaces would have. `onLoad` can
 * add what else a 404 needs to the request that loads the list.
 */
export function knownAddresses(
  client: SanityClient,
  dependencies: Dependencies,
  onLoad?: () => void,
): KnownAddresses {
  function kept(): (Index & { since: number }) | undefined {
    const result = dependencies.peek(client, listQuery);
    const list = result?.value as List | null | undefined;
    if (result && list) {
      const index = indexes.get(list) ?? {
        slugs: new Set(list.slugs),
        find: indexRedirects(list.redirects),
      };
      indexes.set(list, index);
      return { ...index, since: result.since };
    }
    // Nobody waits for this: it joins the request that is about to go out anyway.
    if (!result && dependencies.keepsResults && Date.now() >= pausedUntil) {
      if (!loading) onLoad?.();
      loading ??= dependencies.prefetch(client, listQuery).then((isSound) => {
        pauseMs = isSound ? 0 : Math.min(maxPauseMs, pauseMs * 2 || 1000);
        pausedUntil = Date.now() + pauseMs;
        loading = undefined;
      });
    }
  }

  return {
    lacks(slug) {
      const list = kept();
      if (!list || list.slugs.has(slug)) return false;
      dependencies.assume(slugQuery, { slug }, list.since);
      return true;
    },
    async redirects(lookup) {
      const list = kept() ?? (await loading?.then(kept));
      if (!list) return;
      const found = list.find(lookup);
      dependencies.assume(queryFor(lookup), lookup, list.since, found);
      return found;
    },
  };
}
