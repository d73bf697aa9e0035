// The site's layout needs content. Its failure must not take the place of what a visitor has to be told.
import type { ContentLocals } from '@repo/content';
import { defaultLocale } from '@repo/site';
import type { QueryParams } from '@sanity/client';
import type { Handle } from '@sveltejs/kit/hooks';
import { evaluate, parse } from 'groq-js';

type Read<Query = string> = (query: Query, params?: QueryParams) => Promise<unknown>;

/** What a query finds on a site with no content yet, which every layout can show. */
function readingNothing({ locale }: ContentLocals): Read {
  return async (query, given) => {
    const params = { locale, defaultLocale, ...given };
    return (await evaluate(parse(query, { params }), { dataset: [], params })).get();
  };
}

/** For the rest of this request, the CMS is not asked, and every query finds nothing. */
export function skipCms(locals: ContentLocals): void {
  const nothing = readingNothing(locals);
  Object.assign(locals, { content: nothing, stored: nothing });
}

/** For the rest of this request, a query that fails finds nothing. */
export function outlastCms(locals: ContentLocals): void {
  const nothing = readingNothing(locals);
  const orNothing =
    <Query extends string>(read: Read<Query>): Read<Query> =>
    (...asked) =>
      read(...asked).catch(() => nothing(...asked));
  const { content, stored } = locals;
  Object.assign(locals, { content: orNothing(content), stored: orNothing(stored) });
}

/**
 * A hook, after the one for content. With it, the thank-you page can also be reloaded during an
 * outage.
 */
export const handleForms: Handle = ({ event, resolve }) => {
  const { request, route, url } = event;
  const isThanks = route.id?.endsWith('/api/form') && url.searchParams.has('sent');
  if (isThanks && request.method !== 'POST') outlastCms(event.locals as ContentLocals);
  return resolve(event);
};
