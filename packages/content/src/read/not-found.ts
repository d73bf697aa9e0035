import { parseAddress, type Routable } from '@repo/core';
import { pathOf } from '@repo/site';
import type { QueryParams } from '@sanity/client';
import { error, redirect } from '@sveltejs/kit';
import { origin } from '../origin.ts';
import { insteadOfForeign } from './bases.ts';
import type { ContentRequest, QueryOptions } from './locals.ts';
import { destinationOf, withoutPrefix } from './redirects.ts';

/** Redirects, and keeps the visitor's query string. */
export function moveTo({ url }: ContentRequest, target: string, permanent = true): never {
  const to = new URL(target, origin);
  to.search = [to.search, url.search]
    .map((query) => query.slice(1))
    .filter(Boolean)
    .join('&');
  const isLocal = to.origin === origin;
  const location = isLocal ? to.pathname + to.search + to.hash : to.href;
  redirect(permanent ? 301 : 307, location, { external: !isLocal });
}

/** Follows the editors' redirects from this URL, or else goes to `otherwise`, or gives the 404 page. */
export async function moveOn(event: ContentRequest, otherwise?: string): Promise<never> {
  const path = parseAddress(origin + event.url.pathname, origin) ?? '/';
  const end =
    (await destinationOf(event.locals, path)) ?? (await withoutPrefix(event.locals, path));
  moveTo(event, end?.to ?? otherwise ?? error(404, 'Not found'), end?.permanent);
}

/** For a load that found nothing: follows the editors' redirects, or else gives the 404 page. */
export function notFound(event: ContentRequest): Promise<never> {
  return moveOn(event, insteadOfForeign(event.url.pathname));
}

/** The document that a query finds for the route's `$slug`, or else a redirect or the 404 page. */
export async function findDocument<Query extends keyof SanityQueries>(
  event: ContentRequest & { params: { slug: string } },
  query: Query & (SanityQueries[Query] extends Routable | null ? unknown : never),
  params?: QueryParams,
  options?: QueryOptions,
): Promise<NonNullable<SanityQueries[Query]>> {
  const document = await event.locals.content<Query>(
    query,
    { ...params, slug: event.params.slug },
    options,
  );
  const routable = document as Routable | null;
  const path = pathOf(routable);
  if (!document || !path) return notFound(event);
  // Not permanent: another page can become the home page.
  if (routable?.isHome) moveTo(event, path, false);
  return document;
}
