import type { SanityClient } from '@sanity/client';
import type { OpenLink } from './sharing.ts';

/** Shorter than a function on Vercel may run. The browser then connects again. */
const streamMs = 20_000;

/** Not `reconnect`, which comes every second for as long as Sanity cannot be reached. */
const changes = ['welcome', 'message', 'mutation', 'restart'];

interface Changes {
  subscribe(observer: {
    next(event: { type: string; documentId?: string }): void;
    error(): void;
  }): {
    unsubscribe(): void;
  };
}

/** A guest hears of what is published or shared, and of the link's end, but of no other draft. */
function changesFor(client: SanityClient, link?: OpenLink): Changes {
  if (!link) return client.live.events({ includeDrafts: true });
  return client.listen(
    '*[_id in path("*") && !string::startsWith(_type, "sanity.") || _id in $ids]',
    { ids: [link._id, ...link.named] },
    {
      events: ['welcome', 'mutation'],
      visibility: 'query',
      includeResult: false,
      includeMutations: false,
    },
  );
}

/**
 * Server-sent events that say "something changed", and no more. The token stays on the server.
 * Each stream opens with one, which covers the time for which the browser was not listening.
 */
export function changeEvents(client: SanityClient, link?: OpenLink): Response {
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
      const subscription = changesFor(client, link).subscribe({
        next({ type, documentId }) {
          if (type === 'goaway' || (link && documentId === link._id)) poll();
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
