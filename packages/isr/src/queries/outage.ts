import { ClientError, ServerError, type RequestHandler } from '@sanity/client';
import { error as httpError } from '@sveltejs/kit';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Outage {
  cause: string;
  /** What the CMS or the network said. */
  detail: string;
  /** Seconds. */
  retryAfter: number;
}

/** During an outage, the longest that a request waits. */
const patienceMs = 1000;
const retryMs = 150;
/** Failures for the same cause that are closer together than this are one outage. */
const quietMs = 60_000;

let latest: Outage | undefined;

/** For the `Retry-After` of a 503. */
export const retryAfter = (): string => String(latest?.retryAfter ?? 30);

/** Undefined for an error that waiting will not mend, such as a bad query or a wrong token. */
function outageOf(error: unknown): Outage | undefined {
  const { message, cause } = error instanceof Error ? error : new Error(String(error));
  // A URL's query holds the parameters, which can be a preview secret.
  const detail = [message, cause ?? []].flat().join(': ').replace(/\?\S+/g, '');
  // The client's `isHttpError` misses an answer with no body.
  if (!(error instanceof ClientError || error instanceof ServerError)) {
    return { cause: 'The CMS does not answer', detail, retryAfter: 30 };
  }

  const { statusCode, response } = error;
  const asked = Math.ceil(Number(response.headers['retry-after']));
  const outage = (cause: string, seconds: number) => ({
    cause,
    detail,
    retryAfter: asked > 0 ? asked : seconds,
  });
  if (statusCode === 402 || (statusCode === 403 && /quota|limit/i.test(detail))) {
    return outage("The project is over its plan's quota", 3600);
  }
  if (statusCode === 429) return outage('The CMS is rate-limiting the site', 5);
  if (statusCode >= 500) return outage('The CMS is down', 30);
}

/**
 * A client's `requestHandler` that turns an outage into a 503, and reports its cause once. While it
 * lasts, one query at a time tries the CMS and the others wait for its word, for a second at most.
 */
export function handleOutages(report: (outage: Outage) => void): RequestHandler {
  let isDown = false;
  let failedAt = 0;
  let trial: Promise<unknown> | undefined;
  const unavailable = () => httpError(503, 'Service Unavailable');

  const attempt: RequestHandler = async (request, next) => {
    // The client would try again after a timeout too, and never after a long query's lost connection.
    const send = () => next({ ...request, maxRetries: 0 });
    const startedAt = Date.now();
    try {
      const answer = await send().catch((error) => {
        if (isDown || !outageOf(error) || Date.now() > startedAt + patienceMs) throw error;
        return sleep(retryMs).then(send);
      });
      isDown = false;
      return answer;
    } catch (error) {
      const outage = outageOf(error);
      isDown = Boolean(outage);
      if (!outage) throw error;
      if (outage.cause !== latest?.cause || Date.now() > failedAt + quietMs) report(outage);
      [latest, failedAt] = [outage, Date.now()];
      return unavailable();
    }
  };

  return async (request, next) => {
    // Whoever passes a signal has their own idea of how long to wait.
    if (!request.url.includes('/data/query/') || request.signal) return next(request);
    if (isDown && trial) {
      await trial;
      if (isDown) unavailable();
    }
    if (!isDown) return attempt(request, next);

    const answer = Promise.race([attempt(request, next), sleep(patienceMs).then(unavailable)]);
    trial = answer.catch(() => {}).then(() => (trial = undefined));
    return answer;
  };
}
