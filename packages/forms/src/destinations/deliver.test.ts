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

const choosing = (delivery, more) => ({ choose: async () => delivery, ...more });
const usual = ['one@example.com', 'two@example.com'];

test.each([
  [' a@example.com\n', ['a@example.com'], false],
  [['Sales <a@example.com>; b@example.com', null], ['a@example.com', 'b@example.com'], false],
  [null, usual, false],
  ['', usual, false],
  ['ask at the desk', usual, true],
  ['a@example.com\r\nBcc: b@example.com', usual, true],
  ['=?utf-8?q?b?=@example.com', usual, true],
])('the chosen recipient %j is %j, and the sender stays', async (to, recipients, isLogged) => {
  const [{ env, mails }, log] = [await startMailServer(), vi.fn()];
  expect(await deliver(submission, env, log, choosing({ to }))).toBe('sent');
  expect(mails).toMatchObject([{ recipients, from: { text: usual[0] } }]);
  expect(JSON.stringify(log.mock.calls).includes('not an email address')).toBe(isLogged);
});

test.each([
  ['Mühle\r\nBcc: b@example.com', 'Mühle Bcc: b@example.com'],
  ['=?utf-8?q?a=0D=0Ab?=', '=?utf-8?q?a=0D=0Ab?='],
  ['😀 =?utf-8?b?YQ==?= '.repeat(5), '😀 =?utf-8?b?YQ==?= '.repeat(5).trim()],
  ['x'.repeat(2000), 'x'.repeat(200)],
  [undefined, 'Grüße Bcc: editor@example.com (example.com): Mill'],
])('subject %# stays text, and the mail says what it is about', async (subject, expected) => {
  const { env, mails } = await startMailServer();
  const about = { id: 'p7', type: 'tool', title: 'Mill', url: 'https://example.com/mill' };
  await deliver({ ...submission, about }, env, vi.fn(), choosing({ subject }));
  expect(mails).toMatchObject([{ subject: expected, recipients: usual }]);
  expect(mails[0].text).toContain(`Mill (p7)\n${about.url}\n${submission.page}`);
});

test.each([
  ['sent', () => {}],
  ['sent', async () => new Response('Fine')],
  ['failed', async () => new Response('No', { status: 422 })],
  ['failed', () => JSON.parse('')],
  ['unconfirmed', () => new Promise(() => {})],
])('a destination of one’s own is enough, and can end as %s', async (outcome, send) => {
  const [crm, log] = [vi.fn(send), vi.fn()];
  const options = choosing({ destinations: { crm } }, { timeout: 50 });
  expect(await deliver(submission, {}, log, options)).toBe(outcome);
  expect(crm).toHaveBeenCalledExactlyOnceWith(submission, expect.any(AbortSignal));
  expect(log.mock.calls.map(([, , fields]) => fields)).toMatchObject([
    { destination: 'crm', outcome },
  ]);
});

test.each([
  ['throws', () => JSON.parse('')],
  ['hangs', () => new Promise(() => {})],
])('if the choice %s, nobody is mailed, and the webhook still has it', async (_, choose) => {
  const [{ env, mails }, receiver] = [await startMailServer(), await startReceiver()];
  const log = vi.fn();
  expect(await deliver(submission, env, log, { choose, timeout: 50 })).toBe('failed');
  expect(log.mock.calls).toMatchObject([['error', 'form', { error: expect.any(Error) }]]);
  const both = { ...env, ...receiver.env };
  expect(await deliver(submission, both, log, { choose, timeout: 5000 })).toBe('sent');
  expect([mails.length, receiver.received.length]).toEqual([0, 1]);
});
