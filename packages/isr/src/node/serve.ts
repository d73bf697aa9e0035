import { siteUrl } from '@repo/env';
import { exitOnEnvErrors, exitOnListenError } from '@repo/env/node';
import { createServer, type RequestListener, type Server } from 'node:http';
import { setFlagsFromString } from 'node:v8';

/** What `node build` runs: adapter-node's handler, behind whatever `wrap` puts in front of it. */
export async function serve(
  wrap: (handler: RequestListener) => Promise<RequestListener>,
): Promise<Server> {
  // Left alone, V8 keeps some 200 MB of garbage. This costs a quarter of the speed of uncached renders.
  setFlagsFromString('--heap-growing-percent=30 --semi-space-growth-factor=1');

  const { env } = process;
  exitOnEnvErrors({ needsContentSource: true });

  // adapter-node reads these when it loads. Without ORIGIN, it would trust the Host header.
  env.ORIGIN ||= siteUrl(env);
  // Above the webhook's own limit, as it carries a whole document twice.
  env.BODY_SIZE_LIMIT ||= '8M';
  const handlerUrl = new URL('./handler.js', import.meta.url).href;
  const { handler }: { handler: RequestListener } = await import(/* @vite-ignore */ handlerUrl);

  const port = Number(env.PORT || 3000);
  // Longer than a load balancer keeps an idle connection, which is commonly a minute.
  const server = createServer({ keepAliveTimeout: 65_000 }, await wrap(handler));
  server.on('error', (error) => exitOnListenError(error, port));
  await new Promise<void>((resolve) => server.listen(port, env.HOST || undefined, resolve));
  console.log(`Listening on port ${port}`);

  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => {
      server.close(() => process.exit());
      // A connection turns idle when its request is done. Ctrl-C does not wait for a preview's stream.
      setInterval(() => server.closeIdleConnections(), 50);
      setTimeout(() => server.closeAllConnections(), signal === 'SIGINT' ? 1000 : 25_000);
    });
  }
  return server;
}
