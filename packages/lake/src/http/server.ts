import { isObject } from '@repo/core/json';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import { createPresence } from '../api/presence.ts';
import { ApiError, LakeError, messageOf } from '../errors.ts';
import type { Refusals } from '../refusals.ts';
import type { Store } from '../store/store.ts';
import { isEditor, type Access } from './access.ts';
import { Bytes, EventStream } from './route.ts';
import { dispatch } from './router.ts';

const asApiError = (error: unknown): ApiError =>
  error instanceof ApiError ? error : new ApiError(500, messageOf(error));

const json = (value: unknown): Bytes =>
  new Bytes(JSON.stringify(value), { 'content-type': 'application/json; charset=utf-8' });

/** Listens on loopback. Requests wait until `ready` gives the store. */
export async function serve(
  port: number,
  access: Access,
  ready: Promise<Store>,
  refusals: Refusals,
): Promise<{ url: string; close(): Promise<void> }> {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: 1024 * 1024 });
  const joinPresence = createPresence();

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<undefined> {
    response.setHeader('vary', 'origin, accept');
    response.setHeader('cache-control', 'no-store');
    response.setHeader('x-content-type-options', 'nosniff');
    let reply: Bytes;
    try {
      const editor = isEditor(request, access);
      allowOrigin(request, response);
      if (request.method === 'OPTIONS') return void response.writeHead(204).end();
      const result = await dispatch(request, await ready, editor);
      refusals.checkRequest(request);
      if (result instanceof EventStream) {
        if (response.closed) return;
        response.writeHead(200, { 'content-type': 'text/event-stream' });
        return void response.on(
          'close',
          result.pipe((text) => response.write(text)),
        );
      }
      reply = result instanceof Bytes ? result : json(result);
      if (reply.headers['content-range']) response.statusCode = 206;
    } catch (error) {
      const { status, body } = asApiError(error);
      response.statusCode = status;
      reply = json(body);
      request.resume();
    }
    response.setHeaders(new Map(Object.entries(reply.headers))).end(reply.body);
  }

  async function upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    socket.on('error', () => socket.destroy());
    try {
      const editor = isEditor(request, access);
      const isPresence = editor && /^\/v[^/]+\/socket\//.test(request.url ?? '');
      const stream = isPresence ? undefined : await dispatch(request, await ready, editor);
      if (!isPresence && !(stream instanceof EventStream)) throw new ApiError(400, 'Not a stream');
      sockets.handleUpgrade(request, socket, head, (ws) => {
        ws.on('error', () => ws.terminate());
        if (!(stream instanceof EventStream)) return joinPresence(ws);
        ws.on(
          'close',
          stream.pipe((text) => ws.send(Buffer.from(text))),
        );
      });
    } catch (error) {
      socket.end(`HTTP/1.1 ${asApiError(error).status} Refused\r\nconnection: close\r\n\r\n`);
    }
  }

  // Queries travel in URLs of up to 11 kB, beside every cookie that localhost has collected.
  const server = createServer({ maxHeaderSize: 128 * 1024, keepAliveTimeout: 120_000 }, answer);
  server.on('upgrade', upgrade);
  await new Promise<void>((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', resolve);
  }).catch((error: unknown) => {
    const inUse = isObject(error) && error.code === 'EADDRINUSE';
    const cause = inUse ? 'is in use' : `cannot be used (${messageOf(error)})`;
    throw new LakeError(`Port ${port} for the local lake ${cause}. Set LAKE_PORT to a free port.`);
  });
  const address = server.address();

  return {
    url: `http://127.0.0.1:${typeof address === 'object' ? address?.port : port}`,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      for (const ws of sockets.clients) ws.terminate();
      sockets.close();
      server.closeAllConnections();
      await closed;
    },
  };
}

function allowOrigin({ headers }: IncomingMessage, response: ServerResponse): void {
  if (!headers.origin) return;
  response.setHeader('access-control-allow-origin', headers.origin);
  response.setHeader('access-control-allow-credentials', 'true');
  response.setHeader('access-control-allow-methods', 'GET, POST, PUT, PATCH, DELETE');
  response.setHeader(
    'access-control-allow-headers',
    headers['access-control-request-headers'] ?? '',
  );
  response.setHeader('access-control-max-age', '600');
}
