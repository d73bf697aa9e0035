import { formDestinations, type Env } from '@repo/core';
import { once } from 'node:events';
import type { Delivery, Destination } from '../options.ts';
import type { Submission } from '../submission.ts';
import { InboxFullError, store } from './inbox.ts';
import { mail } from './mail.ts';
import { expectOk, post } from './webhook.ts';

export type Log = (level: 'info' | 'error', event: string, fields: object) => void;

export type Choose = (
  submission: Submission,
) => Delivery | undefined | Promise<Delivery | undefined>;

/** `repeat`: the inbox had it already. `unconfirmed`: it may have arrived, but no answer came. */
export type Outcome = (typeof bestFirst)[number];

type Send = () => Promise<Outcome> | Promise<void>;

const bestFirst = ['repeat', 'sent', 'unconfirmed', 'failed'] as const;
const noAnswer = /timed?_?out|abort|ECONNRESET|ECONNECTION|UND_ERR_SOCKET|\b504\b/i;

/** An error's codes. Its message can quote the visitor, as a mail server's does. */
function codesOf(error: unknown): string {
  if (!(error instanceof Error)) return '';
  const codes = ['code', 'statusCode', 'responseCode'].map((name) => Reflect.get(error, name));
  return [error.name, ...codes, codesOf(error.cause)].filter(Boolean).join(' ');
}

/** The site's own code may throw at once, or ignore its signal. */
async function within<Result>(timeout: number, work: (signal: AbortSignal) => Result) {
  const signal = AbortSignal.timeout(timeout);
  const late = () => once(signal, 'abort').then(() => Promise.reject(signal.reason));
  return Promise.race([work(signal), late()]);
}

async function sendToOwn(send: Destination, submission: Submission, timeout: number) {
  const answer = await within(timeout, (signal) => send(submission, signal));
  if (answer instanceof Response) await expectOk(answer);
}

/** Sends a submission to each destination that is set, and gives the best of their outcomes. */
export async function deliver(
  submission: Submission,
  env: Env,
  log: Log,
  { timeout = 10_000, choose }: { timeout?: number; choose?: Choose } = {},
): Promise<Outcome> {
  const { id, form } = submission;
  const names = formDestinations(env);
  const report = (error: unknown) => log('error', 'form', { id, form, error });

  async function sendTo(destination: string, send: Send, isOwn = false) {
    try {
      const outcome = (await send()) ?? 'sent';
      log('info', 'form', { id, form, destination, outcome });
      return outcome;
    } catch (thrown) {
      const reason = thrown instanceof InboxFullError ? thrown.message : codesOf(thrown);
      const outcome = noAnswer.test(codesOf(thrown)) ? 'unconfirmed' : 'failed';
      log('error', 'form', { id, form, destination, outcome, error: isOwn ? thrown : reason });
      return outcome;
    }
  }
  const ifSet = (name: (typeof names)[number], send: Send) =>
    names.includes(name) ? sendTo(name, send) : 'failed';

  // If this fails, no mail is sent: the usual recipient may be the wrong one.
  const choosing = within<Promise<Delivery>>(
    timeout,
    async () => (await choose?.(submission)) ?? {},
  ).catch((error: unknown) => void report(error));
  // The inbox goes first, as it alone can tell that another instance has sent this already.
  const stored = await ifSet('inbox', () => store(submission, env, timeout));
  if (stored === 'repeat') return stored;

  const delivery = await choosing;
  const own = Object.entries(delivery?.destinations ?? {});
  if (delivery && names.length + own.length === 0) {
    report(
      'The form has no destination. Set FORM_INBOX_TOKEN, FORM_WEBHOOK_URL, or SMTP_URL and FORM_EMAIL_TO.',
    );
  } else if (delivery?.to && !names.includes('mail')) {
    report('`delivery` chose a recipient, but mail needs SMTP_URL and FORM_EMAIL_TO.');
  }
  const others = await Promise.all([
    delivery && ifSet('mail', () => mail(submission, env, timeout, delivery, report)),
    ifSet('webhook', () => post(submission, env, timeout)),
    ...own.map(([name, send]) => sendTo(name, () => sendToOwn(send, submission, timeout), true)),
  ]);
  return bestFirst.find((outcome) => [stored, ...others].includes(outcome)) ?? 'failed';
}
