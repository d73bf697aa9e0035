import { documentAt, localeOfPath, localePath, pathOf, routes, settingsId } from '@repo/schema';
import { fieldsByRoute, inLocale } from '@repo/schema/groq';
import { absolute } from '../origin.ts';
import type { ContentLocals } from '../read/content.ts';
import { ready } from '../read/ready.ts';
import { isObject } from '../values.ts';
import { documentMarkdown } from './markdown.ts';

/** Where the Markdown version of a document is. */
export function markdownPath(path: string): string {
  const locale = localeOfPath(path);
  return path === localePath(locale) ? localePath(locale, '/index.md') : `${path}.md`;
}

async function documentFor(
  { stored, known, locale }: ContentLocals,
  path: string,
): Promise<unknown> {
  if (path === localePath(locale, '/index.md')) {
    const query = `*[_type == "settings" && _id == $id][0].homePage->{ ${fieldsByRoute.page} }`;
    return stored(query, { id: settingsId(locale) });
  }
  const { type, slug = '' } = documentAt(path.slice(0, -'.md'.length)) ?? {};
  if (!type || (!routes[type].base && known.lacks(slug))) return;
  const filter = `_type == $type && slug.current == $slug && ${routes[type].translated ? inLocale : true}`;
  return stored(`*[${filter}][0]{ ${fieldsByRoute[type]} }`, { type, slug });
}

/** The answer to `<a document's path>.md`. Search engines are pointed to the page itself. */
export async function markdownAt(
  locals: ContentLocals,
  path: string,
): Promise<Response | undefined> {
  if (!path.endsWith('.md')) return;
  const document = ready(await documentFor(locals, path), locals.locale).value;
  const page = isObject(document) && pathOf(document, locals.locale);
  if (!page) return;
  return new Response(documentMarkdown(document, locals.locale), {
    headers: {
      'content-type': 'text/markdown; charset=utf-8',
      link: `<${absolute(page)}>; rel="canonical"`,
      ...(isObject(document.seo) && !!document.seo.noIndex && { 'x-robots-tag': 'noindex' }),
    },
  });
}
