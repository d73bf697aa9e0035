// Gives a repeat the id of its first attempt, and delivers it once.
import type { Env } from '@repo/core';
import { LRUCache } from 'lru-cache';
import { createHmac, randomBytes } from 'node:crypto';
import type { Form, Refusal } from './browser.ts';
import { deliver, type Log, type Outcome } from './destinations/deliver.ts';
import { toSubmission } from './submission.ts';

/** For this long, the same post is a repeat. */
export const windowMs = 3_600_000;

/** Not BYPASS_TOKEN, which whoever previews can read. */
const secretNames = [
  'PREVIEW_SECRET',
  'SANITY_WEBHOOK_SECRET',
  'REVALIDATE_TOKEN',
  'FORM_INBOX_TOKEN',
  'SANITY_API_READ_TOKEN',
];

/** Two posts that agree in all of this are the same. */
export interface Post {
  sender: string;
  document: string;
  key: string;
  page: string;
  language: string;
  values: Refusal['values'];
}

export interface Attempt {
  /** When it was first made. */
  since: number;
  outcome: Promise<Outcome>;
}

interface Outbox {
  /** An attempt at the same post that is under way, or has arrived. */
  find(post: Post): Attempt | undefined;
  /** `since` is the time of an earlier attempt, if the visitor's form tells of one. */
  send(post: Post, form: Form, since?: number): Attempt;
}

export const isRecent = (time = NaN): boolean => Math.abs(Date.now() - time) < windowMs;

export function createOutbox(env: Env, log: Log): Outbox {
  const attempts = new LRUCache<string, Attempt & { at: number; isOver?: boolean }>({
    max: 10_000,
  });
  const ownSecret = randomBytes(32);

  function sign(...parts: unknown[]): string {
    const secret = secretNames.map((name) => env[name]).find(Boolean) ?? ownSecret;
    return createHmac('sha256', secret)
      .update(JSON.stringify(['form submission', ...parts]))
      .digest('hex');
  }

  function fingerprintOf({ sender, document, key, page, language, values }: Post): string {
    const answers = Object.entries(values).filter(([, text]) => text);
    return sign(sender, document, key, page, language, answers.sort());
  }

  /** In the shape of a UUID. With its dot, it cannot be read without a token. */
  function idAt(fingerprint: string, time: number): string {
    const hex = sign(fingerprint, Math.floor(time / windowMs));
    return hex.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, 'submission.$1-$2-4$3-8$4-$5');
  }

  return {
    find(post) {
      const attempt = attempts.get(fingerprintOf(post));
      return attempt && !attempt.isOver && isRecent(attempt.at) ? attempt : undefined;
    },

    send(post, form, told) {
      const fingerprint = fingerprintOf(post);
      const now = Date.now();
      // An id changes on the hour. Past it, the first attempt is known from this server's memory,
      // from the visitor's form, or from the inbox.
      const since = [attempts.get(fingerprint)?.since, told].find(isRecent) ?? now;
      const earlier = {
        ids: [now - windowMs, now, now + windowMs].map((time) => idAt(fingerprint, time)),
        after: new Date(now - windowMs).toISOString(),
      };
      const { values, page, language } = post;
      const submission = toSubmission(form, values, {
        id: idAt(fingerprint, since),
        page,
        language,
      });
      const outcome: Promise<Outcome> = deliver(submission, env, log, { earlier }).then(
        (outcome) => {
          attempts.set(fingerprint, { ...attempt, isOver: outcome !== 'sent' });
          return outcome;
        },
      );
      const attempt = { since, at: now, outcome };
      attempts.set(fingerprint, attempt);
      return attempt;
    },
  };
}
