import type { RequestEvent } from '@sveltejs/kit';
import type { Settings } from './options.ts';
import { atWordpress, isOurCookie, loopHeader, upstreamHeaders } from './request.ts';
import { rewriteStream, type Rewrite } from './rewrite.ts';

/** These describe the connection to WordPress. PHP's own server also sends `Host` back. */
const notPassed =
  /^(connection|keep-alive|transfer-encoding|trailer|upgrade|proxy-.*|alt-svc|host|content-encoding|set-cookie)$/;
const textType =
  /^(text\/(html|css|xml|xsl|javascript)|application\/([\w.-]+\+)?(json|xml|javascript))\b/i;

function badGateway(cause: unknown): Response {
  const reason = cause instanceof Error ? (cause.cause ?? cause.message) : cause;
  console.error(`The WordPress proxy answered 502. ${reason}`);
  const headers = { 'cache-control': 'no-store' };
  return new Response('This page is unavailable. Please try again soon.', { status: 502, headers });
}

/** The cookies of a login, a post's password and a cart, without which their forms do nothing. */
const session = /^(wordpress_|wp-postpass_|woocommerce_items_in_cart=)/;

function needsSession(): Response {
  const message = 'This form needs a WordPress session, which this site cannot keep on its host.';
  return new Response(message, { status: 501, headers: { 'cache-control': 'no-store' } });
}

/** WordPress marks neither an unlocked post nor a commenter's name as private, and a CDN would store them. */
function keepPrivate(headers: Headers): void {
  const rules = headers.get('cache-control')?.split(/\s*,\s*/) ?? [];
  const kept = rules.filter((rule) => !/^(public|private|s-maxage)/i.test(rule));
  for (const name of [...headers.keys()]) {
    if (/-cache-control$|^surrogate-control$/.test(name)) headers.delete(name);
  }
  headers.set('cache-control', ['private', ...kept].join(', '));
}

/** Asks WordPress, and gives its answer as if from our origin. */
export async function forward(
  event: RequestEvent,
  settings: Settings,
  rewrite: Rewrite,
): Promise<Response> {
  const { request, url } = event;
  if (request.headers.has(loopHeader)) return badGateway('WORDPRESS_URL leads back to this site.');
  const isAnonymous = settings.isShared?.(request) ?? false;
  const sent = upstreamHeaders(event, settings, isAnonymous);
  // Whole, because PHP often cannot read a chunked body. The host limits its size.
  const form = request.body && (await request.arrayBuffer());

  const seconds = (settings.timeoutSeconds ?? 10) * (form ? 6 : 1);
  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(`No answer in ${seconds} s.`), seconds * 1000);
  let answer: Response;
  try {
    const init = { method: request.method, headers: sent, body: form, signal: timeout.signal };
    answer = await fetch(atWordpress(url, settings), { ...init, redirect: 'manual' });
  } catch (error) {
    return badGateway(error);
  } finally {
    clearTimeout(timer);
  }

  const headers = new Headers();
  for (const [name, value] of answer.headers) {
    if (!notPassed.test(name)) headers.set(name, rewrite(value));
  }
  const cookies = answer.headers.getSetCookie();
  if (isAnonymous && request.method === 'POST' && cookies.some((cookie) => session.test(cookie))) {
    await answer.body?.cancel();
    return needsSession();
  }
  for (const cookie of isAnonymous ? [] : cookies) {
    if (!isOurCookie(cookie, settings))
      headers.append('set-cookie', cookie.replace(/;\s*domain=[^;]*/gi, ''));
  }
  if (sent.has('cookie') || headers.has('set-cookie')) keepPrivate(headers);
  if (settings.noIndex) headers.set('x-robots-tag', 'noindex');

  const here = new URL(settings.siteUrl).origin + url.pathname + url.search;
  if (request.method === 'GET' && cookies.length === 0 && headers.get('location') === here) {
    await answer.body?.cancel();
    return badGateway(
      `${url.pathname} redirects to itself. WORDPRESS_URL must be WordPress's Site Address.`,
    );
  }

  const isText = answer.status !== 206 && textType.test(headers.get('content-type') ?? '');
  // `fetch` has decompressed the body.
  const wasCompressed = answer.headers.has('content-encoding');
  if (isText || wasCompressed)
    for (const name of ['content-length', 'accept-ranges']) headers.delete(name);
  let body = isText ? answer.body?.pipeThrough(rewriteStream(rewrite)) : answer.body;
  if (
    wasCompressed &&
    !isAnonymous &&
    /\bgzip(?!;q=0(?!\.))/.test(request.headers.get('accept-encoding') ?? '')
  ) {
    body = body?.pipeThrough(new CompressionStream('gzip'));
    headers.set('content-encoding', 'gzip');
    headers.append('vary', 'accept-encoding');
  }
  return new Response(body, { status: answer.status, headers });
}
