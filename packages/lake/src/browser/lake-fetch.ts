// A browser allows six HTTP/1.1 connections a host, and one open document holds six event
// streams. Every later request would hang, so the streams travel over WebSocket instead.
export function lakeFetch(input: string, init?: RequestInit): Promise<Response> {
  const url = new URL(input);
  if (!/\/data\/(listen|live\/events)\//.test(url.pathname)) return fetch(input, init);

  const lastEventId = new Headers(init?.headers).get('last-event-id');
  if (lastEventId) url.searchParams.set('lastEventId', lastEventId);
  url.protocol = url.protocol.replace('http', 'ws');

  return new Promise((resolve, reject) => {
    init?.signal?.throwIfAborted();
    const socket = new WebSocket(url);
    socket.binaryType = 'arraybuffer';
    // Closing a socket that is still connecting logs a warning in the console.
    const close = () => {
      socket.onmessage = null;
      if (socket.readyState === WebSocket.CONNECTING) socket.onopen = () => socket.close();
      else socket.close();
    };
    const body = new ReadableStream<Uint8Array>({
      start(stream) {
        const fail = (reason: unknown) => {
          stream.error(reason);
          reject(reason);
          close();
        };
        socket.onmessage = (event) => stream.enqueue(new Uint8Array(event.data));
        socket.onclose = () => fail(new TypeError('The local lake closed the connection'));
        init?.signal?.addEventListener('abort', () => fail(init.signal?.reason));
      },
      cancel: close,
    });
    socket.onopen = () =>
      resolve(new Response(body, { headers: { 'content-type': 'text/event-stream' } }));
  });
}
