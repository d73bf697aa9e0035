import { isObject } from '@repo/core/json';
import { encodeSignatureHeader, SIGNATURE_HEADER_NAME } from '@sanity/webhook';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { publishedIdOf } from './document.ts';
import type { Change, Commit } from './store/commit.ts';
import type { Store } from './store/store.ts';

export interface Webhook {
  url: string;
  secret: string;
}

const RETRY_DELAYS = [500, 2000];
const TIMEOUT = 30_000;
const GRACE = 1000;

/** What the filter of the webhook that `pnpm connect` makes lets through. */
function isSent({ id, before, after }: Change): boolean {
  const type = (after ?? before)?._type ?? '';
  if (publishedIdOf(id) !== id || /^(_|submission)\./.test(id)) return false;
  return !type.startsWith('sanity.') || (type.endsWith('Asset') && !!before && !!after);
}

/**
 * Posts each change to a published document, one at a time and in order. The returned function
 * stops it, after a moment for the deliveries that are still waiting.
 */
export function sendWebhooks(store: Store, { url, secret }: Webhook): () => Promise<void> {
  const stopped = new AbortController();
  const closing = new AbortController();
  let queue = Promise.resolve();

  async function deliver({ id, before, after }: Change, commit: Commit): Promise<void> {
    const body = JSON.stringify({ before: before ?? null, after: after ?? null });
    const headers = {
      'content-type': 'application/json',
      'idempotency-key': randomUUID(),
      'sanity-project-id': 'local',
      'sanity-dataset': 'production',
      'sanity-document-id': id,
      'sanity-operation': before && after ? 'update' : after ? 'create' : 'delete',
      'sanity-transaction-id': commit.id,
      'sanity-transaction-time': commit.timestamp,
    };
    for (const delay of [...RETRY_DELAYS, undefined]) {
      if (stopped.signal.aborted) return;
      try {
        const signature = await encodeSignatureHeader(body, Date.now(), secret);
        const response = await fetch(url, {
          method: 'POST',
          headers: { ...headers, [SIGNATURE_HEADER_NAME]: signature },
          body,
          redirect: 'manual',
          signal: AbortSignal.any([stopped.signal, AbortSignal.timeout(TIMEOUT)]),
        });
        await response.arrayBuffer();
        if (response.status !== 429 && response.status < 500) return;
      } catch (error) {
        // With no site running, a backlog of retries would only hold up later changes.
        const refused =
          isObject(error) && isObject(error.cause) && error.cause.code === 'ECONNREFUSED';
        if (refused && Date.now() - Date.parse(commit.timestamp) > 2000) return;
      }
      if (delay === undefined) return;
      const waited = await sleep(delay, true, { signal: closing.signal }).catch(() => false);
      if (!waited) return stopped.abort();
    }
  }

  const unsubscribe = store.subscribe((commit) => {
    for (const change of commit.changes) {
      if (isSent(change)) queue = queue.then(() => deliver(change, commit));
    }
  });

  return async () => {
    unsubscribe();
    closing.abort();
    const deadline = setTimeout(() => stopped.abort(), GRACE);
    await queue;
    clearTimeout(deadline);
  };
}
