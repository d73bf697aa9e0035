import { simpleParser } from 'mailparser';
import { once } from 'node:events';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { toSubmission } from '../submission.ts';
import { startReceiver } from '../test-receiver.ts';
import { deliver } from './deliver.ts';

const text = 'Secret <b>Größe</b> 😀\n.\nBcc: other@example.com';
const form = {
  _key: 'f',
  heading: 'Grüße\r\nBcc: editor@example.com',
  fields: [
    { _key: 'a', label: 'Email', kind: 'email' },
    { _key: 'b', label: 'Message', kind: 'textarea' },
  ],
};
const submission = toSubmission(
  form,
  { 'field-a': 'secret@example.com', 'field-b': text },
  { id: 'submission.a', page: 'https://example.com/contact', language: 'xx' },
);

async function startMailServer({ refuses = false } = {}) {
  const mails = [];
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onAuth: ({ username, password }, _, done) =>
      password === 'p@ss' ? done(null, { user: username }) : done(new Error('No')),
    async onData(stream, { envelope }, done) {
      const mail = await simpleParser(stream);
      if (refuses) return done(new Error(`Spam from ${mail.replyTo.text}`));
      mails.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) });
      done();
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  const env = {
    SMTP_URL: `smtp://me:p%40ss@127.0.0.1:${server.server.address().port}`,
    FORM_EMAIL_TO: 'one@example.com, two@example.com',
  };
  return { env, mails };
}

test('each destination gets it, and in a mail the visitor’s text is only text', async () => {
  const [{ env, mails }, receiver] = [await startMailServer(), await startReceiver()];
  expect(await deliver(submission, { ...env, ...receiver.env }, vi.fn())).toBe('sent');
  expect(receiver.received).toEqual([
    { body: submission, authorization: `Basic ${btoa('me:p@ss')}`, key: submission.id },
  ]);
  expect(mails).toMatchObject([
    {
      recipients: ['one@example.com', 'two@example.com'],
      from: { text: 'one@example.com' },
      replyTo: { text: 'secret@example.com' },
      subject: 'Grüße Bcc: editor@example.com (example.com)',
      text: expect.stringContaining(`Email\nsecret@example.com\n\nMessage\n${text}\n`),
      html: false,
      messageId: '<submission.a@example.com>',
    },
  ]);
});

test('one destination is enough, and the log names the other without quoting the visitor', async () => {
  const [{ env }, receiver] = [await startMailServer({ refuses: true }), await startReceiver()];
  const log = vi.fn();
  expect(await deliver(submission, env, log)).toBe('failed');
  expect(await deliver(submission, { ...env, ...receiver.env }, log)).toBe('sent');
  expect(log.mock.calls[0]).toMatchObject([
    'error',
    'form',
    { destination: 'mail', error: expect.stringContaining('450') },
  ]);
  expect(JSON.stringify(log.mock.calls)).not.toMatch(/secret/i);
});

test.each([
  [500, 'failed'],
  [302, 'failed'],
  [504, 'unconfirmed'],
  [0, 'unconfirmed'],
])('with a webhook that answers %i, the outcome is %s', async (status, outcome) => {
  const receiver = Object.assign(await startReceiver(), { status });
  const timeout = status ? 10_000 : 50;
  expect(await deliver(submission, receiver.env, vi.fn(), { timeout })).toBe(outcome);
});

test('an inbox that does not answer in time may have it', async () => {
  const receiver = Object.assign(await startReceiver(), { status: 0 });
  const host = new URL(receiver.env.FORM_WEBHOOK_URL).origin;
  const env = { FORM_INBOX_TOKEN: 'a', PUBLIC_SANITY_API_HOST: host };
  expect(await deliver(submission, env, vi.fn(), { timeout: 50 })).toBe('unconfirmed');
});

test('with no destination the log is told, and no other token fills the inbox', async () => {
  const log = vi.fn();
  const host = new URL((await startReceiver()).env.FORM_WEBHOOK_URL).origin;
  const env = { SANITY_API_WRITE_TOKEN: 'a', PUBLIC_SANITY_API_HOST: host };
  expect(await deliver(submission, env, log)).toBe('failed');
  expect(log.mock.calls).toMatchObject([
    ['error', 'form', { error: expect.stringContaining('no destination') }],
  ]);
});
