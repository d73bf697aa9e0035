import { defaultLocale } from '@repo/schema';
import { expect, onTestFinished, test, vi } from 'vitest';
import { maxPerMinute, senderOf } from './rate-limit.ts';
import { createForms } from './route.ts';
import { startReceiver } from './test-receiver.ts';

const marks = '\u200b\u200c\u200d\ufeff'.repeat(3);
const form = {
  _type: 'form',
  _key: 'f',
  _document: 'doc',
  heading: `Hello${marks}`,
  fields: [
    { _key: 'name', label: `Name${marks}`, required: true },
    { _key: 'email', label: 'Email', kind: 'email' },
    { _key: 'topic', label: 'Topic', kind: 'select', options: [` A  b${marks}`, null] },
    { _key: 'text', label: 'Text', kind: 'textarea' },
    { _key: 'agree', label: 'Agree', kind: 'checkbox', required: true },
    { _key: 'unlabelled', label: ' ', required: true },
    { _key: 'empty', label: 'Empty', kind: 'select', options: 'a', required: true },
  ],
};
const valid = { 'field-name': 'Secret', 'field-agree': 'on' };

async function setUp() {
  const receiver = await startReceiver();
  const { submit } = createForms({ env: receiver.env, log: () => {} });
  const document = { blocks: [{ ...form, _document: 'section', fields: [] }, { deep: [form] }] };
  const content = async (query) => (query.endsWith('._type') ? 'page' : document);
  function send(
    values,
    { query = 'document=doc&key=f', address = '203.0.113.1', locals, body } = {},
  ) {
    const url = new URL(`http://localhost/api/form?${query}`);
    const init = { method: 'POST', body: body ?? new URLSearchParams(values), duplex: 'half' };
    return submit({
      url,
      request: new Request(url, init),
      locals: { content, locale: defaultLocale, ...locals },
      getClientAddress: () => address,
      setHeaders() {},
    }).catch((thrown) => thrown);
  }
  return { send, receiver, received: receiver.received };
}

test('the answers arrive in the form’s order, and nothing that the form lacks', async () => {
  const { send, received } = await setUp();
  const answers = { 'field-text': ' a\r\n\0b ', 'field-topic': 'A b', 'field-extra': 'x' };
  const { status, location } = await send({ ...answers, ...valid, 'field-name': 'Se\r\ncret' });
  expect([status, location]).toEqual([303, '/api/form?document=doc&key=f&page=%2F&sent']);
  expect(received[0].body.form).toEqual({ document: 'doc', key: 'f', heading: 'Hello' });
  expect(received[0].body.fields.map(({ label, value }) => [label, value])).toEqual([
    ['Name', 'Se cret'],
    ['Email', ''],
    ['Topic', 'A b'],
    ['Text', 'a\nb'],
    ['Agree', true],
  ]);
});

test.each([
  ['name', ' \u00a0\u200b\n', 'required'],
  ['agree', '', 'required'],
  ['name', 'x'.repeat(1001), 'tooLong'],
  ['text', 'x'.repeat(20_001), 'tooLong'],
  ['topic', 'Another', 'option'],
  ['email', 'a@example', 'email'],
  ['email', 'a@example.com, b@example.com', 'email'],
  ['email', 'a@example.com\r\nBcc: b@example.com', 'email'],
  ['email', "o'neil+tag@bücher.example", undefined],
  ['text', `${'😀\r\n'.repeat(9999)}😀`, undefined],
])('answer %#, to %s, is checked against the form', async (key, value, problem) => {
  const { send, received } = await setUp();
  const { data } = await send({ ...valid, [`field-${key}`]: value });
  expect(data?.problems).toEqual(problem && { [`field-${key}`]: problem });
  expect(received).toHaveLength(problem ? 0 : 1);
});

test('a refusal sends nothing, and gives the text back', async () => {
  const { send, received } = await setUp();
  const refusals = [
    await send({ ...valid, website: 'x' }),
    await send(valid, { locals: { viewer: {} } }),
    await send(valid, { query: 'document=doc&key=other' }),
    await send(valid, { query: 'key=f' }),
  ];
  expect(refusals.map(({ data }) => data)).toEqual(
    ['trap', 'preview', 'gone', 'gone'].map((reason) => ({ reason, values: valid })),
  );
  expect(received).toEqual([]);
});

test('a body with no end is refused, and so is one that is no form', async () => {
  const { send } = await setUp();
  const body = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65_536)) });
  expect((await send({}, { body })).status).toBe(413);
  expect((await send({}, { body: '{}' })).status).toBe(400);
});

test('a failure can be sent again, and a double click is sent once', async () => {
  const { send, receiver, received } = await setUp();
  receiver.status = 500;
  expect(await send(valid)).toMatchObject({ status: 503, data: { values: valid } });
  receiver.status = 200;
  expect(await Promise.all([send(valid), send(valid)])).toMatchObject([
    { status: 303 },
    { status: 303 },
  ]);
  expect(received).toHaveLength(2);
});

test.each([
  '//other.example',
  '/\\other.example',
  '/.//other.example',
  'https://other.example',
  '/\t/a',
])('the way back is never %j', async (page) => {
  const { send } = await setUp();
  const { location } = await send(valid, {
    query: `document=doc&key=f&${new URLSearchParams({ page })}`,
  });
  expect(location).toContain('&page=%2F&');
});

test('the rate is limited for each sender and minute, and mistakes do not count', async () => {
  const { send } = await setUp();
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  for (let count = 0; count < maxPerMinute; count++) {
    expect([(await send({})).status, (await send(valid)).status]).toEqual([400, 303]);
  }
  expect(await send(valid)).toMatchObject({ status: 429, data: { values: valid } });
  expect((await send(valid, { address: '203.0.113.2' })).status).toBe(303);
  vi.advanceTimersByTime(60_000);
  expect((await send(valid)).status).toBe(303);
});

test.each([
  ['no proxy', '::ffff:203.0.113.1', '198.51.100.9', '203.0.113.1'],
  ['two private proxies', '::1', '198.51.100.9, 203.0.113.1:5678, 10.0.0.2', '203.0.113.1'],
  ['an intranet', '10.0.0.2', '192.168.1.7', '192.168.1.7'],
  ['Vercel', '203.0.113.1', '203.0.113.1', '203.0.113.1'],
  ['IPv6', '127.0.0.1', '[2001:DB8::7:1]:443', '2001:db8:0:0'],
  ['nonsense', '127.0.0.1', 'unknown', 'unknown'],
  ['no address', null, '', ''],
])('the sender is found with %s', (_, peer, forwarded, sender) => {
  const request = new Request('http://localhost', { headers: { 'x-forwarded-for': forwarded } });
  expect(senderOf({ request, getClientAddress: () => peer })).toBe(sender);
});
