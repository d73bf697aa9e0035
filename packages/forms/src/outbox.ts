// Delivers each filled-in form once. A repeat has the same answers, and is the same filled-in form.
import type { Env } from '@repo/core';
import { LRUCache } from 'lru-cache';
import { hash, randomUUID } from 'node:crypto';
import type { Form, Refusal } from './browser.ts';
import { deliver, type Choose, type Log, type Outcome } from './destinations/deliver.ts';
import { toSubmission, type About } from './submission.ts';

/** How long a post with no `filling` can be repeated: by a double click, or by a reload when in doubt. */
const repeatMs = { usual: 5000, unconfirmed: 600_000 };

export interface Post {
  /** The id of the filled-in form. A browser with no JavaScript sends none. */
  filling?: string;
  /** Tells apart those who send none, as far as a request can. */
  browser: string;
  document: string;
  key: string;
  page: string;
  about: About | null;
  language: string;
  values: Refusal['values'];
}

export interface Attempt {
  filling: string;
  outcome: Promise<Outcome>;
}

interface Outbox {
  /** An attempt at the same post that is under way, or has arrived. */
  find(post: Post): Attempt | undefined;
  send(post: Post, form: Form, choose: Choose): Attempt;
}

/** In the shape of a UUID. With its dot, it cannot be read without a token. */
function idOf({ document, key, page, language, values }: Post, filling: string): string {
  const answers = Object.entries(values).filter(([, text]) => text);
  const hex = hash(
    'sha256',
    JSON.stringify([filling, document, key, page, language, answers.sort()]),
  );
  return hex.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, 'submission.$1-$2-4$3-8$4-$5');
}

export function createOutbox(env: Env, log: Log): Outbox {
  const attempts = new LRUCache<string, Attempt>({ max: 10_000 });
  /** Each browser's latest post, if that came with no `filling` and was given one here. */
  const latest = new LRUCache<string, { id: string; filling: string; until: number }>({
    max: 10_000,
  });

  function fillingOf(post: Post): string | undefined {
    const last = latest.get(post.browser);
    const isRepeat = last && Date.now() < last.until && last.id === idOf(post, last.filling);
    return post.filling ?? (isRepeat ? last.filling : undefined);
  }

  return {
    find(post) {
      const filling = fillingOf(post);
      return filling ? attempts.get(idOf(post, filling)) : undefined;
    },

    send(post, form, choose) {
      const { values, about, page, language } = post;
      const filling = fillingOf(post) ?? randomUUID();
      const id = idOf(post, filling);
      const last = { id, filling, until: Infinity };
      latest.set(post.browser, post.filling ? undefined : last);

      const submission = toSubmission(form, values, { id, about, page, language });
      const outcome = deliver(submission, env, log, { choose }).then((outcome) => {
        last.until = Date.now() + repeatMs[outcome === 'unconfirmed' ? outcome : 'usual'];
        if (outcome === 'failed' || outcome === 'unconfirmed') attempts.delete(id);
        return outcome;
      });
      attempts.set(id, { filling, outcome });
      return { filling, outcome };
    },
  };
}
