import { once } from 'node:events';
import { createServer, request as forward, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface Relay {
  url: string;
  /** Chooses a request's target: the origin of a server, or a status to answer with. */
  route: (request: IncomingMessage) => string | number | Promise<string | number>;
  /** Holds an answer that the target has given, for as long as its promise takes. */
  beforeAnswer?: () => Promise<unknown>;
  close(): void;
}

/** A proxy between two of a test's own servers, with which it can watch, delay or fail requests. */
export async function startRelay(route: Relay['route']): Promise<Relay> {
  const server = createServer({ maxHeaderSize: 65_536 }, async (request, response) => {
    const target = await relay.route(request);
    if (typeof target === 'number') return response.writeHead(target).end();
    const { method, headers } = request;
    const outgoing = forward(target + request.url, { method, headers }, async (answer) => {
      await relay.beforeAnswer?.();
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers));
    });
    outgoing.on('error', () => response.destroy());
    request.pipe(outgoing);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const relay: Relay = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    route,
    close: () => server.close().closeAllConnections(),
  };
  // Neither it nor its idle connections keep a finished test running.
  server.on('connection', (socket) => socket.unref()).unref();
  return relay;
}
