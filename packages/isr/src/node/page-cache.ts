import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { defaultSeconds, secondsOf } from '../expiry.ts';
import { isDiverted, type Host } from '../host.ts';
import { nextTurn, noteSocket } from '../turns.ts';
import { send, suits, type Entry, type Outcome } from './entry.ts';
import type { Manifest } from './manifest.ts';
import { createRenderer, type Rendered } from './renderer.ts';
import { createSharedRender } from './shared-render.ts';
import type { MemoryStore } from './store.ts';
import { createMatcher, type Target } from './target.ts';

export interface PageCacheOptions {
  manifest: Manifest;
  store: MemoryStore;
  origin: string;
  /** Renders a request that the cache makes. It has no headers, so none can poison an entry. */
  render(request: Request): Promise<Response>;
  /** Serves all that is not cached. */
  next: RequestListener;
  /** Whether a request has to skip the cache, as one in preview does. */
  bypass(request: IncomingMessage): boolean;
  onError(error: unknown): void;
  /** Whether a webhook purges the cache. Then `auto` expiry is a day, and else an hour. */
  hasWebhook?: boolean;
  /** Whether to keep the results of queries too. */
  keepResults?: boolean;
  /** For a CDN in front. */
  cdn?: {
    /** The response header for the tags, such as `Cache-Tag`, and what stands between them. */
    header?: string;
    separator?: string;
    /** Runs after each purge. If it fails, so does the webhook, and Sanity sends it again. */
    onPurge?(tags: string[]): Promise<void>;
  };
}

/** ISR for Node: a listener to put in front of the app, and the host that the app reports to. */
export function createPageCache(options: PageCacheOptions): {
  listener: RequestListener;
  host: Host;
} {
  const { manifest, store, cdn, hasWebhook = false } = options;
  const match = createMatcher(manifest);
  const shared = createSharedRender(options.render);
  const isrOf = (route?: string | null) => manifest.routes.find(({ id }) => id === route)?.isr;

  const refresh = createRenderer(store, async (key): Promise<Rendered | undefined> => {
    const answer = await shared.ask(options.origin + key, Boolean(match(key)?.isData));
    if ('personal' in answer) return;
    const { response, found } = answer;
    const isr = isrOf(found.route);
    if (!isr) return;

    const { headers } = response;
    if (!headers.has('cache-control'))
      headers.set('cache-control', 'public, max-age=0, must-revalidate');
    if (found.hasFailed) headers.set('cache-control', 'no-store');
    if (cdn?.header) headers.set(cdn.header, found.tags.join(cdn.separator ?? ','));
    return { ...found, response, seconds: secondsOf(isr.expiration, hasWebhook && !found.isTimed) };
  });

  function pass(request: IncomingMessage, response: ServerResponse): void {
    response.setHeader('x-cache', 'BYPASS');
    void nextTurn().then(() => {
      // The app would never learn that this visitor has left.
      if (!response.destroyed || request.method !== 'GET') options.next(request, response);
    });
  }

  function reply(
    entry: Entry | undefined,
    outcome: Outcome,
    target: Target | undefined,
    request: IncomingMessage,
    response: ServerResponse,
  ): void {
    const query = target?.dropped ?? '';
    if (!entry || !suits(entry, query, request)) return pass(request, response);
    const { bytes } = entry;
    send(entry, outcome, query, request, response);
    if (entry.bytes > bytes) store.resize(target?.key ?? request.url ?? '');
  }

  function serve(request: IncomingMessage, response: ServerResponse): void {
    const { url = '' } = request;
    // Most URLs are their own key, and need no matching.
    let entry = store.get(url);
    const target = entry ? undefined : match(url);
    if (!entry && !target) return pass(request, response);
    const key = target?.key ?? url;
    entry ??= store.get(key);

    if (entry) {
      const isFresh = store.isFresh(entry);
      if (!isFresh && entry.retryAt <= Date.now()) refresh(key).catch(options.onError);
      return reply(entry, isFresh ? 'HIT' : 'STALE', target, request, response);
    }
    nextTurn()
      // Meanwhile the visitor may have left, or another's render may have ended.
      .then(() => (response.destroyed ? undefined : (store.get(key) ?? refresh(key))))
      .then((rendered) => reply(rendered, 'MISS', target, request, response))
      .catch((error) => {
        options.onError(error);
        pass(request, response);
      });
  }

  const listener: RequestListener = (request, response) => {
    const { method, url = '' } = request;
    noteSocket(request.socket);
    if ((method !== 'GET' && method !== 'HEAD') || options.bypass(request))
      return pass(request, response);
    if (!url.includes('?') || !match(url)) return serve(request, response);
    isDiverted(new URL(options.origin + url))
      .then((isForApp) => (isForApp ? pass : serve)(request, response))
      .catch((error) => {
        options.onError(error);
        pass(request, response);
      });
  };

  const host: Host = {
    ...shared.host,
    // A matcher or `reroute` can lead to another route than the URL suggests.
    caches: (route) => Boolean(isrOf(route)),
    close: () => store.close(),
    resultsFor(route, path) {
      const isr = isrOf(route);
      // With no webhook, a route that is not cached would turn stale.
      if (!options.keepResults || !(isr || hasWebhook)) return;
      const own = secondsOf(isr?.expiration ?? 'auto', hasWebhook);
      return store.results.view(path, Math.min(own, defaultSeconds(hasWebhook)));
    },
    keptResults: () =>
      options.keepResults ? store.results.view('/', defaultSeconds(hasWebhook)) : undefined,
    async purge({ tags }) {
      try {
        await store.purge(tags);
      } finally {
        await cdn?.onPurge?.(tags);
      }
    },
  };
  return { listener, host };
}
