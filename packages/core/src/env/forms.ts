import type { Env } from './env.ts';

type Destination = 'inbox' | 'mail' | 'webhook';

/** Where the submissions of forms go. */
export function formDestinations(env: Env): Destination[] {
  const needs: [Destination, unknown][] = [
    ['inbox', env.FORM_INBOX_TOKEN],
    ['mail', env.SMTP_URL && env.FORM_EMAIL_TO],
    ['webhook', env.FORM_WEBHOOK_URL],
  ];
  return needs.filter(([, isSet]) => isSet).map(([name]) => name);
}

/** How many submissions the inbox takes. Sanity's free plan has room for 10,000 documents in all. */
export function inboxLimit(env: Env): number {
  return Number(env.FORM_INBOX_LIMIT) || 2000;
}
