import { formDestinations, type Env } from '@repo/env';
import type { Submission } from '../submission.ts';
import { store } from './inbox.ts';
import { mail } from './mail.ts';
import { post } from './webhook.ts';

export type Log = (level: 'info' | 'error', event: string, fields: object) => void;

const senders = { inbox: store, mail, webhook: post };

/** An error's codes. Its message can quote the visitor, as a mail server's does. */
function codesOf(error: unknown): string {
  if (!(error instanceof Error)) return '';
  const codes = ['code', 'statusCode', 'responseCode'].map((name) => Reflect.get(error, name));
  return [error.name, ...codes, codesOf(error.cause)].filter(Boolean).join(' ');
}

/** Sends a submission to each destination that is set, and says whether any of them has it. */
export async function deliver(
  submission: Submission,
  env: Env,
  log: Log,
  timeout = 10_000,
): Promise<boolean> {
  const { id, form } = submission;
  const names = formDestinations(env);
  if (names.length === 0) {
    const error =
      'The form has no destination. Set FORM_INBOX_TOKEN, FORM_WEBHOOK_URL, or SMTP_URL and FORM_EMAIL_TO.';
    log('error', 'form', { form, error });
  }
  const results = names.map(async (destination) => {
    try {
      await senders[destination](submission, env, timeout);
      log('info', 'form', { id, form, destination });
      return true;
    } catch (error) {
      log('error', 'form', { id, form, destination, error: codesOf(error) });
      return false;
    }
  });
  return (await Promise.all(results)).includes(true);
}
