import { mutable, withBody } from '@repo/core/http';
import { dataErrors, hasRejection, isPage, watchRoute } from '@repo/core/sveltekit';
import { isHttpError, type RequestEvent } from '@sveltejs/kit';
import type { Handle } from '@sveltejs/kit/hooks';
import { AsyncLocalStorage } from 'node:async_hooks';
import { getHost } from './host.ts';
import { retryAfter } from './queries/outage.ts';
import { Dependencies } from './tags/dependencies.ts';
import { tag } from './tags/names.ts';
import { isVercel } from './vercel/deployment.ts';

/** Whether the answer to this request may be stored and given to other visitors. On Vercel, assume so. */
export function isShared(request: Request): boolean {
  return isVercel || (getHost()?.isShared(request) ?? false);
}

/** A load that fetches one of the site's own routes depends on whatever that route reads. */
const outer = new AsyncLocalStorage<Dependencies>();

/** What a hook may do that answers in a route's place and for everyone, as the one for Markdown does. */
interface StandIn {
  /** Asks the site itself, which does not count as outside data. */
  fetch: typeof fetch;
  /** Set this, and the answer may be cached. */
  hasAnswered: boolean;
}
// Each hook gets a copy of the event, but the same `cookies`.
const standIns = new WeakMap<object, StandIn>();

export const standInFor = ({ cookies, fetch }: RequestEvent): StandIn =>
  standIns.get(cookies) ?? { fetch, hasAnswered: false };

/** Has the request's `fetch` report to its dependencies. */
function watchFetch(event: RequestEvent, dependencies: Dependencies): StandIn {
  const { fetch: plain } = event;
  const inside: typeof fetch = (...asked) => outer.run(dependencies, plain, ...asked);
  const watched: typeof fetch = (...asked) => {
    // What a load fetches from elsewhere changes with no webhook.
    dependencies.isTimed = true;
    const answer = inside(...asked);
    answer.then(
      ({ status }) => (dependencies.hasFailed ||= status >= 500 || status === 429),
      () => (dependencies.hasFailed = true),
    );
    return answer;
  };
  Object.assign(event, { fetch: watched });
  return { fetch: inside, hasAnswered: false };
}

/** Waits for the end of a body, since what is streamed can still query, and fail. */
async function completed(
  response: Response,
  { isDataRequest }: RequestEvent,
  dependencies: Dependencies,
): Promise<Response> {
  if (!isDataRequest && (!response.body || response.headers.has('content-length'))) return response;
  if (!isDataRequest && !isPage(response)) return withBody(response, await response.arrayBuffer());

  const text = await response.text();
  dependencies.hasFailed ||= hasRejection(text);
  const error = dataErrors(text).find(({ status }) => status !== 404 && status !== 410);
  if (!error) return withBody(response, text);
  // SvelteKit reports a failed load with status 200, which a cache would store. The router takes
  // any other status for a failure of the whole site, so `needsPageLoad` has it load the real page.
  const init = { status: error.status, headers: { 'cache-control': 'no-store' } };
  return Response.json({ ...error, needsPageLoad: true }, init);
}

function settleHeaders({ status, headers }: Response): void {
  if (status === 503 && !headers.has('retry-after')) headers.set('retry-after', retryAfter());
  if (!/\bprivate\b/.test(headers.get('cache-control') ?? '')) return;
  // A CDN obeys these rather than `Cache-Control`, so a route that sets one would share a preview.
  for (const name of [...headers.keys()]) {
    if (/-cache-control$|^surrogate-control$/.test(name)) headers.delete(name);
  }
}

/** Collects a request's dependencies in `locals.dependencies`, and hands them to the cache. */
export const handleIsr: Handle = async ({ event, resolve }) => {
  const { request, route, url, isSubRequest } = event;
  const host = getHost();
  const isForCache = !isSubRequest && Boolean(host?.isShared(request));
  if (isForCache && !(host?.caches?.(route.id) ?? true)) return new Response();
  const results = host?.resultsFor?.(route.id, url.pathname);
  const dependencies =
    (isSubRequest && outer.getStore()) || new Dependencies(results, Boolean(results) || isForCache);
  // A POST is carried out even so, and a shared response has others waiting for it.
  if (!isForCache && !isSubRequest && /^(GET|HEAD)$/.test(request.method)) {
    dependencies.signal = request.signal;
  }
  Object.assign(event.locals, { dependencies });
  const standIn = watchFetch(event, dependencies);
  standIns.set(event.cookies, standIn);
  const hasRouteRun = watchRoute(event);
  const hasAnswered = () => standIn.hasAnswered || hasRouteRun();
  host?.watch?.(event, hasAnswered);

  let response: Response;
  try {
    response = mutable(await resolve(event));
    if (isForCache) response = await completed(response, event, dependencies);
  } catch (error) {
    // From a later hook, and so with no page of its own.
    if (!isHttpError(error, 503)) throw error;
    response = new Response(error.body.message, { status: 503 });
  } finally {
    // Also after a hook's redirect, which Vercel stores.
    if (isForCache && route.id) {
      const tags = dependencies.list(tag.site, tag.path(url.pathname));
      const { since, isTimed, hasFailed } = dependencies;
      const isFromHook = !hasAnswered();
      await host?.mark(request, { route: route.id, tags, since, isTimed, hasFailed, isFromHook });
    }
  }
  settleHeaders(response);
  return response;
};
