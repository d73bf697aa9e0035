// A redirect from a URL with a query beats the page at that path. The page itself must not depend
// on redirects, or each new one would purge it. So the few requests that one could match skip the cache.
import { paramsIn, parseAddress, redirectParams, withoutQuery } from '@repo/core';
import { Dependencies, isDiverted, isVercel, standInFor, type Diverter } from '@repo/isr';
import { extraRedirectParams } from '@repo/site';
import type { SanityClient } from '@sanity/client';
import type { RequestEvent } from '@sveltejs/kit';
import { setTimeout as sleep } from 'node:timers/promises';
import { origin } from '../origin.ts';
import type { ContentLocals } from './locals.ts';
import { addressOf, arriveAt } from './not-found.ts';
import { destinationOf } from './redirects.ts';

/** How the old URLs with a query begin, such as `/?p`. Thousands of them have a handful of starts. */
const startsQuery = `array::unique(*[_type == "redirect" && count(string::split(from, "?")) > 1][0...1000000]{ "start": string::split(from, "=")[0] }.start)`;

/** The longest that a cached page waits for that list. */
const patienceMs = 2000;

/** A path with each of its query's names, in the form that all spellings share. */
function keysOf(typed: unknown): string[] {
  const address = parseAddress(typed, origin) ?? '';
  const path = decodeURIComponent(address.startsWith('/') ? withoutQuery(address) : '');
  return [...paramsIn(address).keys()].map((name) => `${path.toLowerCase().normalize()}?${name}`);
}

const indexes = new WeakMap<object, Set<string>>();

/** Tells which requests a redirect could match. Vercel's routes, fixed at the build, go by names alone. */
export function createDiverter(client: SanityClient): Diverter {
  const listed = redirectParams(extraRedirectParams);
  return async (url, results) => {
    const isListed = listed.some((name) => url.searchParams.has(name));
    if (isVercel) return isListed;
    const dependencies = new Dependencies(results, Boolean(results));
    const starts =
      dependencies.peek(client, startsQuery)?.value ??
      (await Promise.race([
        dependencies.fetch(client, startsQuery).catch(() => undefined),
        sleep(patienceMs, undefined, { ref: false }),
      ]));
    if (!Array.isArray(starts)) return isListed;
    const index = indexes.get(starts) ?? new Set(starts.flatMap(keysOf));
    indexes.set(starts, index);
    return index.size > 0 && keysOf(addressOf(url)).some((key) => index.has(key));
  };
}

/** Redirects a request, if an old URL with a query matches it. */
export async function followQuery(locals: ContentLocals, event: RequestEvent): Promise<void> {
  const { request, route, url, isRemoteRequest } = event;
  // Not `url.search`, which throws while prerendering.
  if (!request.url.includes('?') || isRemoteRequest) return;
  if (/\/(api|studio)\//.test(`${route.id}/`) || !(await isDiverted(url))) return;
  const end = await destinationOf(locals, addressOf(url), { onlyByQuery: true });
  if (!end) return;
  standInFor(event).hasAnswered = true;
  arriveAt(end);
}
