import { PUBLIC_SITE_URL } from '$app/env/public';
import { documentAt, followRedirects, isFixedPath, parseAddress, routes } from '@repo/schema';
import { error, redirect, type RequestEvent } from '@sveltejs/kit';
import { defineQuery } from 'groq';
import { redirectsFrom } from '../../../../../packages/schema/src/redirects.ts';
import { inLocale } from '../fragments.ts';
import { markdownPath } from './metadata.ts';

export const redirectQuery = defineQuery(
  `*[${redirectsFrom}] | order(_createdAt desc, _id asc)[0]{ to, permanent }`,
);
export const isLiveQuery = defineQuery(
  `count(*[_type == $type && slug.current == $slug && (!$translated || ${inLocale})]) > 0`,
);

type Request = Pick<RequestEvent, 'locals' | 'url'>;

/** Redirects, and keeps the visitor's query string. */
export function moveTo({ url }: Request, target: string, permanent = true): never {
  const to = new URL(target, PUBLIC_SITE_URL);
  to.search = [to.search, url.search]
    .map((query) => query.slice(1))
    .filter(Boolean)
    .join('&');
  const isLocal = to.origin === PUBLIC_SITE_URL;
  const location = isLocal ? to.pathname + to.search + to.hash : to.href;
  redirect(permanent ? 301 : 307, location, { external: !isLocal });
}

function follow({ content }: App.Locals, path: string) {
  return followRedirects(path, {
    siteUrl: PUBLIC_SITE_URL,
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
export async function notFound(event: Request): Promise<never> {
  const path = parseAddress(PUBLIC_SITE_URL + event.url.pathname, PUBLIC_SITE_URL) ?? '/';
  const own = await follow(event.locals, path);
  // A document's Markdown moves with it.
  const end = own ?? (path.endsWith('.md') && (await follow(event.locals, path.slice(0, -3))));
  if (!end || end === 'loop') error(404, 'Not found');
  moveTo(event, !own && documentAt(end.to) ? markdownPath(end.to) : end.to, end.permanent);
}
