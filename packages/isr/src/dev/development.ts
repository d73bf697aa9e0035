// `pnpm dev` asks for a cached route as the page cache will: with no headers, and with only the query
// that the route allows. It stores nothing.
import { hasPreviewCookie } from '@repo/preview/cookies';
import { isGuarded } from '@repo/site';
import { redirect, type Adapter } from '@sveltejs/kit';
import { getRequest, setResponse } from '@sveltejs/kit/node';
import { AsyncLocalStorage } from 'node:async_hooks';
import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import type { Plugin, ViteDevServer } from 'vite';
import { isDiverted, nobody, setHost } from '../host.ts';
import { send, suits, toEntry } from '../node/entry.ts';
import type { Isr } from '../node/manifest.ts';
import { createSharedRender } from '../node/shared-render.ts';
import { targetOf } from '../node/target.ts';
import { createAdvice, unlistedGuard } from './advice.ts';
import { isUnlistedGuard } from './guards.ts';

/** One pass of a request through SvelteKit's dev server. */
interface Pass {
  /** Set where we ask, and not a visitor. */
  request?: Request;
  /** Only learns the route's `config`, and ends before any hook. */
  isProbe?: boolean;
  /** Set once SvelteKit has found a route, and is about to run the hooks. */
  config?: { isr?: Isr | false };
  /** How often SvelteKit has asked for `event.platform`. */
  calls?: number;
  hasAnswered?(): boolean;
  /** Gets the answer. Where we ask, nobody else does. */
  take(response: Response): void;
}

const passes = new AsyncLocalStorage<Pass>();

function ask({ middlewares }: ViteDevServer, pass: Omit<Pass, 'take'>): Promise<Response> {
  const { host, pathname, search } = new URL(pass.request?.url ?? '');
  const socket = Object.defineProperty(new Socket(), 'remoteAddress', { value: nobody });
  const incoming = new IncomingMessage(socket);
  Object.assign(incoming, { method: 'GET', url: pathname + search, headers: { host } });
  return new Promise((take) => {
    // Vite answers by itself with a file or a syntax error. The visitor's own request will show it.
    const outgoing = new ServerResponse(incoming);
    outgoing.writeHead = () => (take(new Response()), outgoing);
    passes.run(Object.assign(pass, { take }), middlewares, incoming, outgoing);
  });
}

function serve(vite: ViteDevServer): void {
  const advice = createAdvice(vite.config);
  const shared = createSharedRender((request) => ask(vite, { request }));
  setHost({
    ...shared.host,
    purge: async () => {},
    watch(event, hasAnswered) {
      const pass = passes.getStore();
      if (!pass || event.isSubRequest) return;
      pass.hasAnswered = hasAnswered;
      if (pass.request) advice.watchReads(event, pass.config?.isr);
    },
  });

  // SvelteKit logs each answer, and that of a probe says nothing.
  const { logger } = vite.config;
  for (const level of ['info', 'error'] as const) {
    const log = logger[level];
    logger[level] = (...line) => void (passes.getStore()?.isProbe || log(...line));
  }

  /** Answers as the cache would, or gives false where it would ask the app for this visitor. */
  async function asCache(request: IncomingMessage, response: ServerResponse, url: URL) {
    const probe: Omit<Pass, 'take'> = { request: new Request(url), isProbe: true };
    await ask(vite, probe);
    const isr = probe.config?.isr;
    const target = targetOf(url.pathname + url.search, () => isr);
    if (!isr || !target || (await isDiverted(url))) return false;

    const answer = await shared.ask(url.origin + target.key, target.isData);
    if ('personal' in answer) {
      advice.notShared(answer.personal, url.pathname, answer.status);
      if (answer.personal !== 'hook' || !(await isUnlistedGuard(shared, url))) return false;
      response.writeHead(500, { 'content-type': 'text/plain; charset=utf-8' });
      response.end(unlistedGuard(url.pathname));
      return true;
    }
    const body = await answer.response.clone().text();
    const entry = await toEntry(answer.response, [], 0);
    advice.readByLoads(
      answer.found.route,
      body,
      isr,
      entry.status === 200 && !entry.isRefusal && !!target.dropped,
    );
    if (!suits(entry, target.dropped, request)) return false;
    send(entry, 'MISS', target.dropped, request, response);
    return true;
  }

  vite.middlewares.use(async (request, response, next) => {
    const { method, headers, originalUrl } = request;
    const protocol = vite.config.server.https ? 'https' : 'http';
    const url = URL.parse(`${protocol}://${headers[':authority'] ?? headers.host}${originalUrl}`);
    const isOurs = url && (method === 'GET' || method === 'HEAD') && !passes.getStore()?.request;
    if (!isOurs || url.pathname.startsWith('/_app/') || isGuarded(url.pathname)) return next();
    try {
      if (!hasPreviewCookie(headers.cookie) && (await asCache(request, response, url))) return;
    } catch (error) {
      return next(error);
    }
    const own: Pass = {
      take({ status }) {
        if (own.config && !own.hasAnswered?.()) advice.hookAnswered(url.pathname, status);
      },
    };
    passes.run(own, next);
  });
}

/** An adapter with the hooks through which the dev server shows its requests, and the plugin that asks. */
export function development(inner: Adapter): { adapter: Adapter; plugin: Plugin } {
  const adapter: Adapter = {
    ...inner,
    emulate: () => ({
      platform({ config }) {
        const pass = passes.getStore();
        // SvelteKit asks once before it has found a route, and again for a load's `fetch`.
        if (pass && (pass.calls = (pass.calls ?? 0) + 1) === 2) {
          pass.config = config;
          if (pass.isProbe) redirect(307, '/');
        }
        // No host's own `event.platform` is imitated.
        return {} as App.Platform;
      },
    }),
    vite(context) {
      const own = typeof inner.vite === 'function' ? inner.vite(context) : inner.vite;
      return {
        ...own,
        getRequest: (options) => passes.getStore()?.request ?? getRequest(options),
        setResponse(outgoing, response) {
          const pass = passes.getStore();
          pass?.take(response);
          if (!pass?.request) setResponse(outgoing, response);
        },
      };
    },
  };
  // A function that is returned runs after Vite's own middleware, and before SvelteKit's.
  return { adapter, plugin: { name: 'isr-dev', configureServer: (vite) => () => serve(vite) } };
}
