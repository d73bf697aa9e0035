import { localeOfPath } from '@repo/schema';
import type { RequestEvent } from '@sveltejs/kit';
import type { Handle } from '@sveltejs/kit/hooks';
import { markdownAt } from '../outputs/markdown-route.ts';
import { createContent, type ContentLocals, type ContentOptions } from './content.ts';
import { hidingSubmissions } from './without-submissions.ts';

/** What this package needs of a request. */
export type ContentRequest = Pick<RequestEvent, 'url'> & { locals: ContentLocals };

/** Which way a language is written. */
export function directionOf(locale: string): 'ltr' | 'rtl' {
  return new Intl.Locale(locale).getTextInfo().direction ?? 'ltr';
}

/** Gives each request its locale and `locals.content`, and each document its Markdown. */
export function createContentHandle(given: ContentOptions): Handle {
  const options = { ...given, client: hidingSubmissions(given.client) };
  return async ({ event, resolve }) => {
    const locale = localeOfPath(event.url.pathname);
    // The hooks before this one have added the rest.
    const locals = Object.assign(event.locals as ContentLocals, { locale });
    Object.assign(locals, createContent(locals, options));

    // No route could do this: one for every `.md` would lose to each `[slug]` in a folder.
    const isOurs = /^(GET|HEAD)$/.test(event.request.method) && !event.route.id?.endsWith('.md');
    const markdown =
      isOurs && !event.isDataRequest && (await markdownAt(locals, event.url.pathname));
    if (markdown) return markdown;

    const attributes = `lang="${locale}"${directionOf(locale) === 'rtl' ? ' dir="rtl"' : ''}`;
    return resolve(event, {
      transformPageChunk: ({ html }) => html.replace('lang="%lang%"', attributes),
    });
  };
}
