// What `build/handler.js` is made of. adapter-node's own entry serves it, and so can a custom server.
import { siteUrl } from '@repo/core';
import { exitOnEnvErrors, exitOnListenError } from '@repo/core/node';
import { prerenderedHeaders } from '@repo/seo/prerendered';
import type { Server } from '@sveltejs/kit';
import type { RequestListener, ServerResponse } from 'node:http';
import { unescape } from 'node:querystring';
import { getHost, nobody } from '../host.ts';
import { purgesDone } from '../routes/unfinished.ts';
import { fitHeap } from './heap.ts';
import type { Manifest } from './manifest.ts';
import type { PageCacheOptions } from './page-cache.ts';
import { withPageCache } from './with-page-cache.ts';

interface Parts {
  manifest: Manifest;
  /** The policy that each prerendered page asks for, by its decoded path. */
  policies: Record<string, string>;
  load(): Promise<{ handler: RequestListener; server: Server }>;
  cdn?: PageCacheOptions['cdn'];
}

/** adapter-node reads these when it loads, and takes an empty one for a value. */
function setDefaults({ env } = process): void {
  // Without ORIGIN, it would trust the Host header.
  if (!env.HOST_HEADER && !env.PROTOCOL_HEADER) env.ORIGIN ||= siteUrl(env);
  // A webhook carries a document twice, and Sanity writes up to 4 MB at once.
  env.BODY_SIZE_LIMIT ||= '8M';
  // Longer than a load balancer keeps an idle connection, which is commonly a minute.
  env.KEEP_ALIVE_TIMEOUT ||= '65';
  // Listen on every interface, IPv6 too.
  env.HOST ??= '';
  if (!env.PORT) delete env.PORT;
}

/** adapter-node closes the server, and leaves the rest to whoever hears `sveltekit:shutdown`. */
function helpToShutDown(streams: Set<ServerResponse>): void {
  process.once('sveltekit:shutdown', async () => {
    const hasOthers = process.listenerCount('sveltekit:shutdown') > 0;
    await purgesDone();
    await getHost()?.close?.();
    if (!hasOthers) process.exit();
    setTimeout(process.exit, Number(process.env.SHUTDOWN_TIMEOUT || 30) * 1000).unref();
  });
  // A stream of events never ends by itself, and its browser will connect again.
  const endStreams = (signal: string) => {
    for (const stream of streams) stream.destroy();
    // Under a custom server, the signal has to do what it would have.
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, endStreams);
}

/** adapter-node's handler, behind the page cache. */
export async function createHandler(parts: Parts): Promise<RequestListener> {
  fitHeap();
  exitOnEnvErrors({ isNodeServer: true });
  // Before SvelteKit takes its copy of the variables.
  delete process.env.SANITY_API_WRITE_TOKEN;
  setDefaults();
  process.on('uncaughtExceptionMonitor', (error: NodeJS.ErrnoException & { port?: number }) => {
    if (error.syscall === 'listen' && error.port) exitOnListenError(error, error.port);
  });
  const streams = new Set<ServerResponse>();
  helpToShutDown(streams);

  const { handler, server } = await parts.load();
  const policies = new Map(Object.entries(parts.policies));
  const app: RequestListener = (request, response) => {
    const policy = policies.get(unescape(request.url?.split('?', 1)[0] ?? ''));
    if (policy !== undefined) response.setHeaders(prerenderedHeaders(policy));
    if (request.headers.accept === 'text/event-stream') {
      streams.add(response.once('close', () => streams.delete(response)));
    }
    handler(request, response);
  };
  return withPageCache(app, {
    manifest: parts.manifest,
    cdn: parts.cdn,
    origin: process.env.ORIGIN || siteUrl(process.env),
    render: (request) => server.respond(request, { getClientAddress: () => nobody }),
  });
}
