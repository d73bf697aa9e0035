import type { RequestHandler } from '@sanity/client';
import { error as httpError } from '@sveltejs/kit';
import { setTimeout as sleep } from 'node:timers/promises';
import { checkBody, outageOf, unsound, type Outage } from './diagnosis.ts';
import { createLimit } from './limit.ts';

export type { Outage };

/** During an outage, the longest that a request waits. */
const patienceMs = 1000;
const retryMs = 150;
/** Failures for the same cause that are closer together than this are one outage. */
const quietMs = 60_000;

const limits = { atOnce: 32, waiting: 500, waitMs: 5000 };
const overload: Outage = {
  cause: 'Too many requests are waiting for the CMS',
  detail: `${limits.atOnce} run at once, and ${limits.waiting} wait up to ${limits.waitMs} ms`,
  retryAfter: 5,
};

let latest: Outage | undefined;
/** That of the app's client, for trouble that shows only after a request has ended. */
let reportLater: ((outage: Outage) => void) | undefined;

/** For the `Retry-After` of a 503. */
export const retryAfter = (): string => String(latest?.retryAfter ?? 30);

/** Puts a line in the app's log of the CMS, unless it has just had one for this cause. */
export const reportTrouble = (trouble: Outage): void => reportLater?.(trouble);

const unavailable = () => httpError(503, 'Service Unavailable');

/** For a result that lacks what its query is certain to give. */
export function rejectResult(): never {
  reportTrouble((latest = unsound('The result does not have the shape of its query')));
  return unavailable();
}

/**
 * A client's `requestHandler` that lets only sound answers through, and bounds the queries that run
 * at once. Anything else is a 503, whose cause is reported once. While an outage lasts, one query at
 * a time tries the CMS and the others wait for its outcome, for a second at most.
 */
export function handleOutages(report: (outage: Outage) => void): RequestHandler {
  let isDown = false;
  let trial: Promise<unknown> | undefined;
  const seenAt = new Map<string, number>();

  function reportOnce(outage: Outage): void {
    const goesOn = isDown && outage.cause === latest?.cause;
    if (!goesOn && Date.now() > (seenAt.get(outage.cause) ?? 0) + quietMs) report(outage);
    seenAt.set(outage.cause, Date.now());
  }
  reportLater = reportOnce;

  const limit = createLimit({
    ...limits,
    onRefusal() {
      reportOnce(overload);
      if (!isDown) latest = overload;
    },
  });

  const checked: RequestHandler = async (request, next) => {
    const body = await next(request);
    checkBody(body, request.url.includes('/data/doc/') ? 'documents' : 'result');
    return body;
  };

  const attempt: RequestHandler = async (request, next) => {
    // The client would try again after a timeout too, and never after a long query's lost connection.
    const send = () => checked({ ...request, maxRetries: 0 }, next);
    const startedAt = Date.now();
    try {
      const answer = await send().catch((error) => {
        const isLate = Date.now() > startedAt + patienceMs;
        if (isDown || isLate || !outageOf(error, request.body)) throw error;
        return sleep(retryMs).then(send);
      });
      isDown = false;
      return answer;
    } catch (error) {
      const outage = outageOf(error, request.body);
      if (outage) reportOnce(outage);
      isDown = Boolean(outage);
      if (!outage) throw error;
      latest = outage;
      return unavailable();
    }
  };

  const inTurn: RequestHandler = (request, next) => limit(() => attempt(request, next));

  return async (request, next) => {
    // A webhook would take a broken answer for a deleted document.
    if (request.url.includes('/data/doc/')) return checked(request, next);
    if (!request.url.includes('/data/query/')) return next(request);
    // A caller with a signal has its own timeout and skips the queue, so that no purge waits in it.
    if (request.signal) return checked(request, next);
    if (isDown && trial) {
      await trial;
      if (isDown) unavailable();
    }
    if (!isDown) return inTurn(request, next);

    const answer = Promise.race([inTurn(request, next), sleep(patienceMs).then(unavailable)]);
    trial = answer.catch(() => {}).then(() => (trial = undefined));
    return answer;
  };
}
