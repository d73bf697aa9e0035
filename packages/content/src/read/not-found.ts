import { carryOver, parseAddress, type Destination, type Routable } from '@repo/core';
import { hasPattern, isGuarded, isRoutedType, pathOf } from '@repo/site';
import type { QueryParams } from '@sanity/client';
import { error, redirect } from '@sveltejs/kit';
import { origin } from '../origin.ts';
import { insteadOfForeign } from './bases.ts';
import type { ContentRequest, QueryOptions } from './locals.ts';
import { insteadOfSegments } from './patterns.ts';
import { destinationOf, targetAt, withoutPrefix } from './redirects.ts';

/** A request's path and query, as redirects spell them. */
export const addressOf = ({ pathname, search }: URL): string =>
  parseAddress(origin + pathname + search, origin) ?? '/';

/** Redirects to exactly this URL. */
export function arriveAt({ to, permanent }: Destination): never {
  const url = new URL(to, origin);
  const isLocal = url.origin === origin;
  const location = isLocal ? url.pathname + url.search + url.hash : url.href;
  redirect(permanent ? 301 : 307, location, { external: !isLocal });
}

/** Redirects, and keeps the visitor's query string. */
export function moveTo({ url }: ContentRequest, target: string, permanent = true): never {
  arriveAt({ to: carryOver(target, url.search), permanent });
}

/** Follows the editors' redirects from this URL, or else goes to `otherwise`, or gives the 404 page. */
export async function moveOn(event: ContentRequest, otherwise?: string): Promise<never> {
  const { locals, url } = event;
  // A prerendered page has no query, and may not ask for one.
  const address = addressOf(new URL(url.href));
  const end = (await destinationOf(locals, address)) ?? (await withoutPrefix(locals, address));
  if (end) arriveAt(end);
  if (otherwise) moveTo(event, otherwise);
  error(404, 'Not found', { nearest: await locals.nearest(url.pathname) });
}

/** For a load that found nothing: follows the editors' redirects, or else gives the 404 page. */
export function notFound(event: ContentRequest): Promise<never> {
  return moveOn(event, insteadOfForeign(event.url.pathname));
}

type SlugRequest = ContentRequest & { params: { slug: string }; request?: Request };

/** Redirects from a URL whose segments are not the document's. Not for good: a rename can be undone. */
async function checkSegments(event: SlugRequest, document: Routable): Promise<void> {
  const { locals, params, request } = event;
  const { _type: type } = document;
  if (!hasPattern(type) || !isRoutedType(type)) return;
  // A query with `...` in the place of the generated fields lacks them.
  const address = { type, slug: params.slug, locale: locals.locale };
  document._segments ??= (await targetAt(locals, address))?._segments;
  const right = insteadOfSegments(event.url.pathname, document, locals.locale);
  // An action has run by now, and a redirect would post its form again. A guard matters more, and
  // `guardedInstead` does not see what a load finds with `includeHidden`.
  if (right && (request?.method !== 'POST' || isGuarded(right))) moveTo(event, right, false);
}

/** The document that a query finds for the route's `$slug`, or else a redirect or the 404 page. */
export async function findDocument<Query extends keyof SanityQueries>(
  event: SlugRequest,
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
  if (!document || !routable || !path) return notFound(event);
  // Not permanent: another page can become the home page.
  if (routable.isHome) moveTo(event, path, false);
  await checkSegments(event, routable);
  return document;
}
