// Tells a sound answer of the CMS from an outage, whatever its status.
import { isObject } from '@repo/core/json';
import { ClientError, ServerError } from '@sanity/client';

export interface Outage {
  cause: string;
  /** What the CMS or the network said. */
  detail: string;
  /** Seconds. */
  retryAfter: number;
}

/** An answer with a good status and a body that is not what was asked for. */
class UnsoundAnswer extends Error {}

/** Sanity takes queries of 300 kB. A 413 for a much shorter one is not about the query. */
const longQuery = 100_000;

/** The body is described and not quoted, as a broken one can hold drafts and secrets. */
export function checkBody(body: unknown, key: 'result' | 'documents'): void {
  if (isObject(body) && key in body && !body.error) return;
  if (body === undefined) throw new UnsoundAnswer('The body is empty');
  if (typeof body !== 'string') throw new UnsoundAnswer('The JSON has an error, or no result');
  throw new UnsoundAnswer(/^\s*</.test(body) ? 'The body is HTML' : 'The body is not JSON');
}

export function unsound(detail: string): Outage {
  return { cause: 'The CMS answers with something other than a result', detail, retryAfter: 30 };
}

/** Undefined for a query that Sanity itself turned down, which waiting will not mend. */
export function outageOf(error: unknown, sent?: unknown): Outage | undefined {
  if (error instanceof UnsoundAnswer) return unsound(error.message);
  const { message, cause } = error instanceof Error ? error : new Error(String(error));
  // A URL's query holds the parameters, which can be a preview secret.
  const detail = [message, cause ?? []].flat().join(': ').replace(/\?\S+/g, '');
  // The client's `isHttpError` misses an answer with no body.
  if (!(error instanceof ClientError || error instanceof ServerError)) {
    return { cause: 'The CMS does not answer', detail, retryAfter: 30 };
  }

  const { statusCode, response } = error;
  if (statusCode === 400 && isObject(response.body) && response.body.error) return;
  if (statusCode === 413 && JSON.stringify(sent ?? '').length > longQuery) return;

  const asked = Math.ceil(Number(response.headers['retry-after']));
  const outage = (cause: string, seconds = 30) => ({
    cause,
    detail,
    retryAfter: asked > 0 ? asked : seconds,
  });
  if (statusCode === 402 || (statusCode === 403 && /quota|limit/i.test(detail))) {
    return outage("The project is over its plan's quota", 3600);
  }
  if (statusCode === 401 || statusCode === 403) {
    return outage('The CMS denies access. Check SANITY_API_READ_TOKEN');
  }
  if (statusCode === 404) return outage('The CMS has no such project or dataset');
  if (statusCode === 429) return outage('The CMS is rate-limiting the site', 5);
  return statusCode >= 500 ? outage('The CMS is down') : unsound(detail);
}
