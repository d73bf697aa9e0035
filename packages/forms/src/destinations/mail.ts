import type { Env } from '@repo/core';
import { oneLine } from '../browser.ts';
import { email } from '../check.ts';
import type { Delivery } from '../options.ts';
import { answerText, type Submission } from '../submission.ts';

// A mail program would decode `=?…?=` into another address.
const isAddress = (text: string) => text.length <= 254 && email.test(text) && !text.includes('=?');

/** The addresses that were chosen. They come from content, where anything can have been typed. */
function recipientsOf({ to }: Delivery, report: (error: string) => void) {
  const given = [to].flat().flatMap((text) => oneLine(text).split(/[,;]/));
  return given.flatMap((text) => {
    const address = text.trim().replace(/^[^<>@]*<(.*)>$/, '$1');
    if (isAddress(address)) return { name: '', address };
    if (address) report('`delivery` chose a recipient that is not an email address.');
    return [];
  });
}

async function subjectOf({ form, about, page }: Submission, chosen: unknown): Promise<string> {
  const title = about?.title && about.id !== form.document ? `: ${about.title}` : '';
  const line = oneLine(chosen) || `${form.heading || page} (${new URL(page).host})${title}`;
  const subject = [...line].slice(0, 200).join('');
  // Nodemailer passes on what looks encoded already, and a mail program would decode it.
  const { encodeWord } = await import('nodemailer/lib/mime-funcs');
  return subject.includes('=?') ? encodeWord(subject, 'B', 52) : subject;
}

/** Mails a submission as plain text. Whatever is in a header is a checked address, or stays text. */
export async function mail(
  submission: Submission,
  env: Env,
  timeout: number,
  delivery: Delivery,
  report: (error: string) => void,
): Promise<void> {
  const { id, about, page, fields } = submission;
  const recipients = recipientsOf(delivery, report);
  const address = fields
    .map(({ kind, value }) => (kind === 'email' ? String(value) : ''))
    .find(isAddress);
  const source = new Set([...(about ? [`${about.title} (${about.id})`, about.url] : []), page]);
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
      messageId: `<${id}@${new URL(page).hostname}>`,
      from: env.FORM_EMAIL_FROM || env.FORM_EMAIL_TO?.split(',')[0],
      to: recipients.length > 0 ? recipients : env.FORM_EMAIL_TO,
      replyTo: address ? { name: '', address } : undefined,
      subject: await subjectOf(submission, delivery.subject),
      text: [...answers, `-- \n${[...source].join('\n')}\n`].join('\n\n'),
    })
    .finally(() => transport.close());
}
