import { formDestinations, type Env } from '@repo/core';
import type { Submission } from '../submission.ts';
import { InboxFullError, store } from './inbox.ts';
import { mail } from './mail.ts';
import { post } from './webhook.ts';

export type Log = (level: 'info' | 'error', event: string, fields: object) => void;

/** `repeat`: the inbox had it already. `unconfirmed`: it may have arrived, but no answer came. */
export type Outcome = (typeof bestFirst)[number];

const bestFirst = ['repeat', 'sent', 'unconfirmed', 'failed'] as const;
const noAnswer = /timed?_?out|abort|ECONNRESET|ECONNECTION|UND_ERR_SOCKET|\b504\b/i;

/** An error's codes. Its message can quote the visitor, as a mail server's does. */
function codesOf(error: unknown): string {
  if (!(error instanceof Error)) return '';
  const codes = ['code', 'statusCode', 'responseCode'].map((name) => Reflect.get(error, name));
  return [error.name, ...codes, codesOf(error.cause)].filter(Boolean).join(' ');
}

/** Sends a submission to each destination that is set, and gives the best of their outcomes. */
export async function deliver(
  submission: Submission,
  env: Env,
  log: Log,
  { timeout = 10_000 } = {},
): Promise<Outcome> {
  const { id, form } = submission;
  const names = formDestinations(env);
  if (names.length === 0) {
    const error =
      'The form has no destination. Set FORM_INBOX_TOKEN, FORM_WEBHOOK_URL, or SMTP_URL and FORM_EMAIL_TO.';
    log('error', 'form', { form, error });
  }

  const senders = { inbox: store, mail, webhook: post };
  async function sendTo(destination: keyof typeof senders): Promise<Outcome> {
    if (!names.includes(destination)) return 'failed';
    try {
      const outcome = (await senders[destination](submission, env, timeout)) ?? 'sent';
      log('info', 'form', { id, form, destination, outcome });
      return outcome;
    } catch (thrown) {
      const error = thrown instanceof InboxFullError ? thrown.message : codesOf(thrown);
      const outcome = noAnswer.test(codesOf(thrown)) ? 'unconfirmed' : 'failed';
      log('error', 'form', { id, form, destination, outcome, error });
      return outcome;
    }
  }

  // The inbox goes first, as it alone can tell that another instance has sent this already.
  const stored = await sendTo('inbox');
  const others = stored === 'repeat' ? [] : await Promise.all([sendTo('mail'), sendTo('webhook')]);
  return bestFirst.find((outcome) => [stored, ...others].includes(outcome)) ?? 'failed';
}
