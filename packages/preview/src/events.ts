import type { SanityClient } from '@sanity/client';

/** Shorter than a function on Vercel may run. The browser then connects again. */
const streamMs = 20_000;

/** Not `reconnect`, which comes every second for as long as Sanity cannot be reached. */
const changes = ['welcome', 'message', 'restart'];

/**
 * Server-sent events that say "something changed", and no more. The token stays on the server.
 * Each stream opens with one, which covers the time for which the browser was not listening.
 */
export function changeEvents(client: SanityClient): Response {
  let stop = () => {};
  const stream = new ReadableStream<string>({
    start(controller) {
      const end = (retryMs: number) => {
        stop();
        controller.enqueue(`retry: ${retryMs}\n${retryMs > 100 ? 'data: change\n' : ''}\n`);
        controller.close();
      };
      // When Sanity has no connection for us, reconnecting slowly is polling.
      const poll = () => end(2000);
      const timer = setTimeout(end, streamMs, 100);
      const subscription = client.live.events({ includeDrafts: true }).subscribe({
        next({ type }) {
          if (type === 'goaway') poll();
          else if (changes.includes(type)) controller.enqueue('data: change\n\n');
        },
        error: poll,
      });
      stop = () => {
        clearTimeout(timer);
        subscription.unsubscribe();
      };
    },
    cancel: () => stop(),
  });
  return new Response(stream.pipeThrough(new TextEncoderStream()), {
    headers: { 'content-type': 'text/event-stream', 'cache-control': 'private, no-store' },
  });
}
