import type { Env } from '@repo/core';
import { answerText, type Submission } from '../submission.ts';

/**
 * Mails a submission as plain text. Of the visitor's words, only a checked email address is in a
 * header.
 */
export async function mail(submission: Submission, env: Env, timeout: number): Promise<void> {
  const { id, form, page, fields } = submission;
  const { host, hostname } = new URL(page);
  // A mail program would decode `=?…?=` into another address.
  const address = fields
    .map(({ kind, value }) => (kind === 'email' ? String(value) : ''))
    .find((value) => value.includes('@') && value.length <= 254 && !value.includes('=?'));
  const answers = fields.map(({ label, value }) => `${label}\n${answerText(value)}`);

  const { createTransport } = await import('nodemailer');
  const transport = createTransport({
    url: env.SMTP_URL,
    dnsTimeout: timeout,
    connectionTimeout: timeout,
    greetingTimeout: timeout,
    socketTimeout: timeout,
  });
  await transport
    .sendMail({
      messageId: `<${id}@${hostname}>`,
      from: env.FORM_EMAIL_FROM || env.FORM_EMAIL_TO?.split(',')[0],
      to: env.FORM_EMAIL_TO,
      replyTo: address ? { name: '', address } : undefined,
      subject: `${form.heading || page} (${host})`,
      text: [...answers, `-- \n${page}\n`].join('\n\n'),
    })
    .finally(() => transport.close());
}
