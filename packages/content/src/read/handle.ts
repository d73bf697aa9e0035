import { mutable } from '@repo/core/http';
import { isLocaleSegment, segmentsOf } from '@repo/core/route-ids';
import { divertWith } from '@repo/isr';
import { localeOfPath } from '@repo/site';
import type { RequestEvent } from '@sveltejs/kit';
import type { Handle } from '@sveltejs/kit/hooks';
import { load } from '../browser/lazy.ts';
import { markdownAt } from '../outputs/markdown-route.ts';
import { insteadOfFolder } from './bases.ts';
import { createContent, type ContentOptions } from './content.ts';
import type { ContentLocals } from './locals.ts';
import { moveOn, moveTo } from './not-found.ts';
import { guardedInstead, settleRoute } from './patterns.ts';
import { createDiverter, followQuery } from './query-redirects.ts';
import { hidingSubmissions } from './without-submissions.ts';

const directions: Record<string, 'ltr' | 'rtl'> = {};

/** Which way a language is written. */
function directionOf(locale: string): 'ltr' | 'rtl' {
  return (directions[locale] ??= new Intl.Locale(locale).getTextInfo().direction ?? 'ltr');
}

/** The path of the page that a request is for. A remote `query` does not send it, but its browser does. */
function pagePath({ url, request, isRemoteRequest }: RequestEvent): string {
  const isEndpoint = isRemoteRequest && url.pathname === new URL(request.url).pathname;
  const referer = isEndpoint ? URL.parse(request.headers.get('referer') ?? '') : null;
  return referer?.origin === url.origin ? referer.pathname : url.pathname;
}

/** Gives each request its locale and `locals.content`, and each document its Markdown. */
export function createContentHandle(given: ContentOptions): Handle {
  const options = { ...given, client: hidingSubmissions(given.client) };
  divertWith(createDiverter(options.client));
  return async ({ event, resolve }) => {
    // The server renders a block at once, and needs its query before that.
    await Promise.all(Object.values(given.blocks).map(load));
    const path = pagePath(event);
    const locale = localeOfPath(path);
    // The hooks before this one have added the rest.
    const locals = Object.assign(event.locals as ContentLocals, { locale });
    Object.assign(locals, createContent(locals, options, path));

    const isRead = /^(GET|HEAD)$/.test(event.request.method);
    if (isRead) await followQuery(locals, event);
    // A route with no locale has only its folder's name.
    const isTranslated = isLocaleSegment(segmentsOf(event.route.id ?? '')[0]);
    const moved = isRead && isTranslated && insteadOfFolder(event.url.pathname);
    if (moved) await moveOn({ url: event.url, locals }, moved);

    const answer = isRead && (await settleRoute(locals, event));
    if (answer) return answer;
    const guarded = await guardedInstead(locals, event, isRead);
    if (guarded) moveTo({ url: event.url, locals }, guarded, false);

    // No route could do this: one for every `.md` would lose to each `[slug]` in a folder.
    const isOurs = isRead && !event.route.id?.endsWith('.md');
    const markdown = isOurs && !event.isDataRequest && (await markdownAt(locals, event));
    if (markdown) return markdown;

    const attributes = `lang="${locale}"${directionOf(locale) === 'rtl' ? ' dir="rtl"' : ''}`;
    const response = await resolve(event, {
      transformPageChunk: ({ html }) => html.replace('lang="%lang%"', attributes),
    });
    // The hooks before this one set headers.
    return mutable(response);
  };
}
