// For tests only: a server that a form's webhook can post to.
import type { Env } from '@repo/core';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export interface Receiver {
  env: Env;
  received: { body: unknown; authorization?: string; key?: unknown }[];
  /** What it answers. With 0, it never does. */
  status: number;
}

export async function startReceiver(): Promise<Receiver> {
  const server = createServer(async (request, response) => {
    const { authorization, 'idempotency-key': key } = request.headers;
    receiver.received.push({ body: await json(request).catch(() => null), authorization, key });
    if (receiver.status) response.writeHead(receiver.status, { location: '/' }).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const address = server.address();
  const port = typeof address === 'object' ? address?.port : address;
  const env = { FORM_WEBHOOK_URL: `http://me:p%40ss@127.0.0.1:${port}/hook` };
  const receiver: Receiver = { env, received: [], status: 200 };
  return receiver;
}
