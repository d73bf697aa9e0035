import { isObject, type Fields } from '@repo/core/json';
import type { WebSocket } from 'ws';
import { EDITOR_ID } from '../store/commit.ts';

function eventFor(method: unknown, { session, data }: Fields): Fields | undefined {
  if (method === 'presence_rollcall') return { type: 'rollCall', session };
  if (method === 'presence_announce') return { type: 'state', m: data };
  if (method === 'presence_disconnect') return { type: 'disconnect', m: { session } };
}

/** The Studio's JSON-RPC socket, over which its tabs tell each other where they are. */
export function createPresence(): (socket: WebSocket) => void {
  const subscribers = new Set<WebSocket>();
  const send = (socket: WebSocket, message: Fields) =>
    socket.send(JSON.stringify({ jsonrpc: '2.0', ...message }));

  return (socket) => {
    const heartbeat = setInterval(() => socket.send('♥'), 10_000);
    socket.on('close', () => {
      clearInterval(heartbeat);
      subscribers.delete(socket);
    });
    socket.on('message', (text) => {
      let call: unknown;
      try {
        call = JSON.parse(String(text));
      } catch {
        return socket.close(1007, 'Not JSON');
      }
      if (!isObject(call)) return;
      if (call.method === 'presence_subscribe') subscribers.add(socket);
      if (call.method === 'presence_unsubscribe') subscribers.delete(socket);
      send(socket, { id: call.id, result: 'presence' });
      const event = eventFor(call.method, isObject(call.params) ? call.params : {});
      if (!event) return;
      const params = { subscription: 'presence', result: { ...event, i: EDITOR_ID } };
      for (const other of subscribers) send(other, { method: 'presence_subscription', params });
    });
  };
}
