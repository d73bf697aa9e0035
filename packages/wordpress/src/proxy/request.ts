import type { RequestEvent } from '@sveltejs/kit';
import type { Settings } from './options.ts';

/** Marks our requests, so that one which comes back to us is not sent round again. */
export const loopHeader = 'x-wordpress-proxy';

// Lists of what may pass, so that no token of ours or of the host's can slip through.
const aboutTheBody = /^(content-(type|disposition)|x-http-method-override|x-requested-with)$/;
const aboutTheVisitor =
  /^(accept(-language)?|user-agent|range|if-[a-z-]+|x-wp-nonce|nonce|access-control-request-[a-z]+)$/;

export function isOurCookie(cookie: string, { isOwnCookie }: Settings): boolean {
  const name = cookie.split('=', 1)[0]?.trim() ?? '';
  return /^(__prerender_bypass$|_+vercel|sanity)/.test(name) || Boolean(isOwnCookie?.(name));
}

/** The same path and query at WordPress. They are assigned, never parsed, so the host cannot change. */
export function atWordpress({ pathname, search }: URL, { wordpressUrl }: Settings): URL {
  const url = new URL(new URL(wordpressUrl).origin);
  url.pathname = pathname;
  url.search = search
    .slice(1)
    .split('&')
    .filter((pair) => !/^(sanity-preview-|x-vercel-)/.test(pair))
    .join('&');
  return url;
}

/** The headers that WordPress gets. An anonymous request says nothing about its visitor. */
export function upstreamHeaders(
  event: RequestEvent,
  settings: Settings,
  isAnonymous: boolean,
): Headers {
  const sent = event.request.headers;
  const headers = new Headers({ [loopHeader]: '1' });
  const isRead = /^(GET|HEAD)$/.test(event.request.method);
  if (isAnonymous && isRead) return headers;

  for (const [name, value] of sent) {
    if (aboutTheBody.test(name) || (!isAnonymous && aboutTheVisitor.test(name)))
      headers.set(name, value);
  }
  // WordPress returns a form to its referer only if that is on its own host.
  for (const name of ['origin', 'referer']) {
    const value = sent.get(name);
    const url = URL.parse(value ?? '');
    const isOurs = url && [event.url.origin, new URL(settings.siteUrl).origin].includes(url.origin);
    if (isOurs)
      headers.set(name, atWordpress(url, settings)[name === 'origin' ? 'origin' : 'href']);
    else if (value) headers.set(name, value);
  }
  if (isAnonymous) return headers;

  const cookies = sent
    .get('cookie')
    ?.split(/;\s*/)
    .filter((cookie) => !isOurCookie(cookie, settings));
  if (cookies?.length) headers.set('cookie', cookies.join('; '));
  headers.set('x-forwarded-for', event.getClientAddress());
  return headers;
}
