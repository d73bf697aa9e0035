import { isObject } from '@repo/lake/document';
import { ClientError, type RequestHandler, type SanityClient } from '@sanity/client';
import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { messageOf } from '../command.ts';

/** In seconds, for an answer that has no `retry-after`. */
const WAITS = [0.5, 1, 2, 4, 8, 16, 32];
const LONGEST_WAIT = 120;
/** A lost connection. A wrong host, port or certificate is not retried, as waiting cannot fix it. */
const LOST = /^(ECONNRESET|EPIPE|ETIMEDOUT|EAI_AGAIN|UND_ERR_(SOCKET|\w+_TIMEOUT))$/;

type Answer = Pick<Response, 'status' | 'headers'> & { body: ReadableStream | null };

function secondsAskedFor({ headers }: Answer): number | undefined {
  const value = headers.get('retry-after') ?? '';
  const seconds = /^[\d.]+$/.test(value) ? Number(value) : (Date.parse(value) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(seconds, 0);
}

/** Sends a request again after a 429, a 5xx or a lost connection, and gives the last answer. */
export async function retrying<T extends Answer>(
  url: string,
  send: () => Promise<T>,
  signal?: AbortSignal,
  retries = WAITS.length,
): Promise<T> {
  for (const usual of WAITS.slice(0, retries)) {
    let seconds = usual;
    let problem: string;
    try {
      const answer = await send();
      seconds = secondsAskedFor(answer) ?? usual;
      if ((answer.status !== 429 && answer.status < 500) || seconds > LONGEST_WAIT) return answer;
      await answer.body?.cancel();
      problem = `answered ${answer.status}`;
    } catch (error) {
      const cause = error instanceof Error && error.cause;
      if (!isObject(cause) || !LOST.test(String(cause.code))) throw error;
      problem = `did not answer (${messageOf(error)})`;
    }
    console.warn(`${new URL(url).host} ${problem}. Trying again in ${Math.ceil(seconds)} s…`);
    await setTimeout(seconds * 1000, undefined, { signal });
  }
  return send();
}

/** A write can succeed and its answer get lost. With an id, the dataset refuses the repeat. */
const writeOnce: RequestHandler = async (request, next) => {
  const { body } = request;
  if (!isObject(body) || !(body.mutations || body.actions)) return next(request);
  const transactionId = body.transactionId ?? randomUUID();
  try {
    return await next({ ...request, body: { ...body, transactionId } });
  } catch (error) {
    const details = error instanceof ClientError ? JSON.stringify(error.details ?? {}) : '';
    if (details.includes('"transactionAlreadyExistsError"')) return { transactionId, results: [] };
    throw error;
  }
};

/**
 * A client that retries every request; Sanity's own retries only reads. An upload is safe to
 * repeat, as an asset's id comes from its bytes.
 */
export function withRetries(client: SanityClient): SanityClient {
  const { requestHandler, resolveFetch } = client.config();
  if (requestHandler === writeOnce) return client;
  return client.withConfig({
    requestHandler: writeOnce,
    // Uploads do not pass through `requestHandler`.
    resolveFetch(proxy) {
      const send = resolveFetch?.(proxy) ?? fetch;
      return (url, init) => retrying(url, () => send(url, init), init?.signal);
    },
  });
}
