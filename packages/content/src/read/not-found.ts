import { redirectsFrom } from '@repo/addresses';
import {
  documentAt,
  followRedirects,
  isFixedPath,
  parseAddress,
  pathOf,
  routes,
  type Routable,
} from '@repo/schema';
import { inLocale } from '@repo/schema/groq';
import type { QueryParams } from '@sanity/client';
import { error, redirect } from '@sveltejs/kit';
import { defineQuery } from 'groq';
import { origin } from '../origin.ts';
import { markdownPath } from '../outputs/markdown-route.ts';
import type { ContentLocals } from './content.ts';
import type { ContentRequest } from './handle.ts';

export const redirectQuery = defineQuery(
  `*[${redirectsFrom}] | order(_createdAt desc, _id asc)[0]{ to, permanent }`,
);
export const isLiveQuery = defineQuery(
  `count(*[_type == $type && slug.current == $slug && (!$translated || ${inLocale})]) > 0`,
);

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

function follow({ content }: ContentLocals, path: string) {
  return followRedirects(path, {
    siteUrl: origin,
    find: (params) => content(redirectQuery, params),
    async isLive(path) {
      if (isFixedPath(path)) return true;
      const found = documentAt(path);
      const translated = found && routes[found.type].translated;
      return !!found && !!(await content(isLiveQuery, { ...found, translated }));
    },
  });
}

/** For a load that found nothing: follows the editors' redirects, or else gives the 404 page. */
export async function notFound(event: ContentRequest): Promise<never> {
  const path = parseAddress(origin + event.url.pathname, origin) ?? '/';
  const own = await follow(event.locals, path);
  // A document's Markdown moves with it.
  const end = own ?? (path.endsWith('.md') && (await follow(event.locals, path.slice(0, -3))));
  if (!end || end === 'loop') error(404, 'Not found');
  moveTo(event, !own && documentAt(end.to) ? markdownPath(end.to) : end.to, end.permanent);
}

/** The document that a query finds for the route's `$slug`, or else a redirect or the 404 page. */
export async function findDocument<Query extends keyof SanityQueries>(
  event: ContentRequest & { params: { slug: string } },
  query: Query & (SanityQueries[Query] extends Routable | null ? unknown : never),
  params?: QueryParams,
): Promise<NonNullable<SanityQueries[Query]>> {
  const document = await event.locals.content<Query>(query, { ...params, slug: event.params.slug });
  const routable = document as Routable | null;
  const path = pathOf(routable);
  if (!document || !path) return notFound(event);
  // Not permanent: another page can become the home page.
  if (routable?.isHome) moveTo(event, path, false);
  return document;
}
