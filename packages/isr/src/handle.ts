import { isHttpError } from '@sveltejs/kit';
import type { Handle } from '@sveltejs/kit/hooks';
import { getHost } from './host.ts';
import { retryAfter } from './queries/outage.ts';
import { isRecord } from './tags/change.ts';
import { Dependencies } from './tags/dependencies.ts';
import { tag } from './tags/names.ts';

/** Whether the answer to this request may be stored and given to other visitors. */
export function isShared(request: Request): boolean {
  return getHost()?.isShared(request) ?? false;
}

/** SvelteKit reports a failed load with status 200, which a cache would store. */
async function withTrueStatus(response: Response): Promise<Response> {
  const text = await response.clone().text();
  if (!text.includes('{"type":"error"')) return response;
  const { nodes = [] }: { nodes?: unknown[] } = JSON.parse(text.split('\n', 1)[0] ?? '');
  const error = nodes
    .map((node) => isRecord(node) && node.error)
    .find((error) => isRecord(error) && error.status !== 404 && error.status !== 410);
  if (!isRecord(error)) return response;
  const status = typeof error.status === 'number' ? error.status : 500;
  return Response.json(error, { status, headers: { 'cache-control': 'no-store' } });
}

/** A CDN obeys these rather than `Cache-Control`, so a route that sets one would share a preview. */
function dropCdnRules({ headers }: Response): void {
  for (const name of [...headers.keys()]) {
    if (/-cache-control$|^surrogate-control$/.test(name)) headers.delete(name);
  }
}

function withRetryAfter(response: Response): Response {
  if (response.status !== 503 || response.headers.has('retry-after')) return response;
  // A copy, as the headers of a response that was fetched cannot change.
  const copy = new Response(response.body, response);
  copy.headers.set('retry-after', retryAfter());
  return copy;
}

/** Collects a request's dependencies in `locals.dependencies`, and hands them to the cache. */
export const handleIsr: Handle = async ({ event, resolve }) => {
  const { request, route, url } = event;
  const host = getHost();
  const results = host?.resultsFor?.(route.id, url.pathname);
  // Development has no host, and wants to hear of a query whose tags are too wide.
  const dependencies = new Dependencies(results, !host || Boolean(results) || isShared(request));
  Object.assign(event.locals, { dependencies });
  // What a load fetches from elsewhere changes with no webhook.
  const outside = event.fetch;
  const watched: typeof fetch = (input, init) => {
    dependencies.isTimed = true;
    return outside(input, init);
  };
  Object.assign(event, { fetch: watched });

  let resolved: Response;
  try {
    resolved = await resolve(event);
  } catch (error) {
    // From a later hook, and so with no page of its own.
    if (!isHttpError(error, 503)) throw error;
    resolved = new Response(error.body.message, { status: 503 });
  }
  if (/\bprivate\b/.test(resolved.headers.get('cache-control') ?? '')) dropCdnRules(resolved);
  if (!route.id || !isShared(request)) return withRetryAfter(resolved);

  const response = event.isDataRequest ? await withTrueStatus(resolved) : resolved;
  const tags = dependencies.list(tag.site, tag.path(url.pathname));
  const { since, isTimed } = dependencies;
  await host?.mark(request, { route: route.id, tags, since, isTimed });
  return withRetryAfter(response);
};
