import { decodePath } from '@repo/core';
import { isObject } from '@repo/core/json';
import { dataErrors, dataRedirect, dataUrl, isData } from '@repo/core/sveltekit';
import { standInFor } from '@repo/isr';
import {
  documentsAt,
  groq,
  hasPattern,
  home,
  inLocale,
  isGuarded,
  isRoutedType,
  localeOfPath,
  localePath,
  pathOf,
  routes,
  settingsId,
} from '@repo/site';
import { redirect, type RequestEvent } from '@sveltejs/kit';
import { absolute } from '../origin.ts';
import { withFlags } from '../read/aliases.ts';
import type { ContentLocals } from '../read/locals.ts';
import { ready } from '../read/ready.ts';
import { hasFacts } from '../text/documents.ts';
import { documentMarkdown } from './markdown.ts';
import { shownAt } from './markdown/shown-at.ts';

/** Where the Markdown version of a document is. */
export function markdownPath(path: string): string {
  const locale = localeOfPath(path);
  return path === localePath(locale) ? localePath(locale, '/index.md') : `${path}.md`;
}

async function documentFor(
  { stored, known, locale }: ContentLocals,
  path: string,
): Promise<unknown> {
  if (path === localePath(locale, '/index.md') && isRoutedType(home.type)) {
    const page = `*[_type == "${home.settings}" && _id == $id][0].${home.field}`;
    return stored(withFlags(`${page}->{ ${groq.fieldsByRoute[home.type]} }`), {
      id: settingsId(locale),
    });
  }
  for (const { type, slug } of documentsAt(path.slice(0, -'.md'.length))) {
    if (!routes[type].base && known.lacks(slug)) continue;
    const filter = `_type == $type && slug.current == $slug && ${routes[type].translated ? inLocale : true}`;
    const query = withFlags(`*[${filter}][0]{ ${groq.fieldsByRoute[type]} }`);
    const document = await stored(query, { type, slug });
    if (document) return document;
  }
}

/**
 * What this visitor gets in the place of a page, if anything. A guard knows the page's URL and not the
 * Markdown's, and may come anywhere among the hooks, so the site itself is asked.
 */
async function refusalAt(event: RequestEvent, page: string): Promise<Response | undefined> {
  const { headers } = event.request;
  const answer = await standInFor(event).fetch(dataUrl(page, isGuarded(page)), { headers });
  const body = await answer.text();
  const [error] = dataErrors(body);
  if (isData(body) && !error) return;
  const location = dataRedirect(body);
  const status = location ? 307 : (error?.status ?? (answer.ok ? 403 : answer.status));
  const refusal = new Response(null, { status, headers: location ? { location } : {} });
  const challenge = answer.headers.get('www-authenticate');
  if (challenge) refusal.headers.set('www-authenticate', challenge);
  return refusal;
}

/** The answer to `<a document's path>.md`. Search engines are pointed to the page itself. */
export async function markdownAt(
  locals: ContentLocals,
  event: RequestEvent,
): Promise<Response | undefined> {
  const path = event.url.pathname;
  if (!path.endsWith('.md')) return;
  const document = ready(await documentFor(locals, path), locals.locale).value;
  const page = isObject(document) && pathOf(document, locals.locale);
  if (!page) return;
  const own = markdownPath(page);
  if (hasPattern(document._type) && decodePath(own) !== decodePath(path)) redirect(307, own);
  const refusal = await refusalAt(event, page);
  if (refusal) return refusal;
  const shown = hasFacts(document) ? await shownAt(event, page) : [];
  standInFor(event).hasAnswered = true;
  return new Response(documentMarkdown(document, locals.locale, shown), {
    headers: {
      'content-type': 'text/markdown; charset=utf-8',
      link: `<${absolute(page)}>; rel="canonical"`,
      ...(isObject(document.seo) && !!document.seo.noIndex && { 'x-robots-tag': 'noindex' }),
    },
  });
}
