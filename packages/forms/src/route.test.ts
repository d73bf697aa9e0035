import { clientConfig } from '@repo/core';
import { startLake } from '@repo/lake';
import { defaultLocale } from '@repo/site';
import { createClient } from '@sanity/client';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { actionOf } from './browser.ts';
import { crowdFactor, maxPerMinute, senderOf } from './rate-limit.ts';
import { createForms, keepUnsent } from './route.ts';
import { startReceiver } from './test-receiver.ts';
import { handleForms } from './without-cms.ts';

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

/** One instance of the site. Others can share its `receiver`. */
async function setUp({ env = {}, receiver = undefined } = {}) {
  receiver ??= await startReceiver();
  const forms = createForms({ env: { ...receiver.env, ...env }, log: () => {} });
  const cms = { form, queries: 0, isDown: false, slug: 'saw' };
  async function content(query) {
    cms.queries++;
    if (cms.isDown) throw new Error('Down');
    const blocks = [{ ...form, _document: 'section', fields: [] }, { deep: [cms.form] }];
    return query.includes('{ _id, _type')
      ? { _id: 'doc', _type: 'tool', slug: cms.slug }
      : { blocks };
  }
  function eventOf(init, { query = 'document=doc&key=f', address = '203.0.113.1', ...more }) {
    const url = new URL(`http://localhost/api/form?${query}`);
    return {
      url,
      request: new Request(url, { ...init, headers: more.headers }),
      locals: { content, locale: defaultLocale, ...more.locals },
      getClientAddress: () => address,
      setHeaders() {},
      fetch: async (path) => {
        const isRefused = path === '/tools/guarded' && !more.headers?.cookie;
        return new Response(null, { status: cms.isDown ? 503 : isRefused ? 303 : 200 });
      },
    };
  }
  /** A redirect, or else the action's result with the page's data. */
  async function send(values, { body, ...options } = {}) {
    const init = { method: 'POST', body: body ?? new URLSearchParams(values), duplex: 'half' };
    const event = eventOf(init, options);
    try {
      return {
        ...(await forms.submit(event)),
        page: await forms.load(event),
        locals: event.locals,
      };
    } catch (thrown) {
      return thrown;
    }
  }
  const open = (options = {}) => forms.load(eventOf({}, options)).catch((thrown) => thrown);
  const ids = () => receiver.received.map(({ body }) => body.id);
  return { send, open, cms, receiver, received: receiver.received, ids };
}

/** The query with which a page posts this form. */
const queryOf = (form) => ({ query: actionOf(form, defaultLocale, '/').split('?')[1] });

/** As a browser with JavaScript posts one filled-in form. */
const filled = (name) => ({ query: `document=doc&key=f&filling=${name.padEnd(16, '-')}` });

function setClock(time) {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(`2030-01-01T${time}Z`) });
  onTestFinished(() => void vi.useRealTimers());
}

async function startInbox(more = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'inbox-'));
  const lake = await startLake({ dir, port: 0, token: 'token', editorOrigins: [] });
  onTestFinished(() => lake.close().then(() => rmSync(dir, { recursive: true })));
  const env = { FORM_INBOX_TOKEN: 'token', PUBLIC_SANITY_API_HOST: lake.url, ...more };
  const client = createClient({ ...clientConfig(env), token: 'token' });
  return { env, stored: () => client.fetch('*[_type == "formSubmission"] | order(submittedAt)') };
}

test('a form on a guarded page is shown to, and sent by, only those who can open that page', async () => {
  const { send, open, cms, received } = await setUp();
  cms.slug = 'guarded';
  expect((await open()).block).toBeUndefined();
  expect(await send(valid)).toMatchObject({ status: 404, page: { block: undefined } });
  expect(received).toEqual([]);

  const member = { headers: { cookie: 'session=1' } };
  expect((await open(member)).block).toMatchObject({ _key: 'f' });
  expect((await send(valid, member)).status).toBe(303);
  expect(received).toHaveLength(1);
});

test('the answers arrive in the form’s order, and nothing that the form lacks', async () => {
  const { send, received } = await setUp();
  const answers = {
    'field-text': ' a\r\n\0b ',
    'field-topic': 'A b',
    'field-extra': '',
    other: 'x',
  };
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

test('a repeat is thanked and not sent, whatever has become of the form and the CMS', async () => {
  setClock('10:00');
  const { send, cms, received } = await setUp();
  await send(valid);
  expect((await send({ 'field-agree': 'on', 'field-text': '', ...valid })).status).toBe(303);
  cms.form = null;
  expect((await send(valid)).status).toBe(303);
  cms.isDown = true;
  expect((await send(valid)).page.isSent).toBe(true);
  expect(received).toHaveLength(1);
});

test.each([
  ['with JavaScript', filled],
  ['without', () => ({})],
])('2 guests, then 5, then 2 again all arrive, %s', async (_, optionsOf) => {
  setClock('10:00');
  const { env, stored } = await startInbox();
  const { send, received } = await setUp({ env });
  for (const [index, guests] of ['2', '5', '2'].entries()) {
    await send({ ...valid, 'field-name': guests }, optionsOf(String(index)));
  }
  expect(received.map(({ body }) => body.fields[0].value)).toEqual(['2', '5', '2']);
  expect(await stored()).toHaveLength(3);
});

test('the same answers from one network are two, unless within seconds and with no JavaScript', async () => {
  setClock('10:00');
  const { send, ids } = await setUp();
  const count = async (options) => (await send(valid, options), new Set(ids()).size);
  expect([await count(filled('a')), await count(filled('b')), await count()]).toEqual([1, 2, 3]);
  setClock('10:00:04');
  expect(await count()).toBe(3);
  expect(await count({ headers: { 'user-agent': 'Another' } })).toBe(4);
  expect(await count({ address: '203.0.113.2' })).toBe(5);
  setClock('10:00:06');
  expect(await count()).toBe(6);
  expect(ids()).toHaveLength(6);
});

test('a filled-in form is one submission at any time and from any address, until an answer changes', async () => {
  setClock('10:00');
  const { send, ids } = await setUp();
  await send(valid, filled('a'));
  setClock('15:00');
  expect((await send(valid, { ...filled('a'), address: '203.0.113.2' })).status).toBe(303);
  expect(ids()).toEqual([expect.stringMatching(/^submission\.[\da-f-]{36}$/)]);
  await send({ ...valid, 'field-text': 'More' }, filled('a'));
  expect(new Set(ids()).size).toBe(2);
});

test('with no JavaScript, an unconfirmed attempt keeps its id: by a reload, and through the form', async () => {
  setClock('10:00');
  const { send, receiver, ids } = await setUp();
  receiver.status = 504;
  const { data, page } = await send(valid);
  expect([data.detail, page.status]).toEqual(['unconfirmed', 'unconfirmed']);

  setClock('10:05');
  await send(valid);
  setClock('15:00');
  receiver.status = 500;
  const other = await setUp({ receiver });
  expect((await other.send(valid, queryOf(page.block))).data.detail).toBe('unconfirmed');
  other.cms.isDown = true;
  const { location } = await other.send(valid, queryOf(page.block));
  expect(location).toMatch(/\/unsent\?.*&unconfirmed=/);
  other.cms.isDown = false;
  receiver.status = 200;
  expect((await other.send(valid, { query: location.split('?')[1] })).status).toBe(303);
  expect(ids()).toEqual(Array(4).fill(ids()[0]));
});

test('with the inbox, instances send it once: at the same time, and later', async () => {
  const { env, stored } = await startInbox();
  const { receiver, ids } = await setUp({ env });
  const another = async () => (await setUp({ env, receiver })).send(valid, filled('a'));
  const answers = await Promise.all([another(), another(), another()]);
  answers.push(await another());
  expect(answers.map(({ status }) => status)).toEqual([303, 303, 303, 303]);
  expect(ids()).toHaveLength(1);
  expect((await stored()).map(({ _id }) => _id)).toEqual(ids());
});

test('what the inbox took without an answer is there once, however often it is sent', async () => {
  const { env, stored } = await startInbox({ FORM_WEBHOOK_URL: '' });
  const proxy = createServer((incoming, response) => {
    const { method, headers, url } = incoming;
    const outgoing = request(env.PUBLIC_SANITY_API_HOST + url, { method, headers }, (answer) => {
      if (url.includes('/mutate/')) response.destroy();
      else answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    });
    incoming.pipe(outgoing);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => proxy.close().closeAllConnections());
  const PUBLIC_SANITY_API_HOST = `http://127.0.0.1:${proxy.address().port}`;
  const { send } = await setUp({ env: { ...env, PUBLIC_SANITY_API_HOST } });
  expect((await send(valid)).data.detail).toBe('unconfirmed');
  expect((await send(valid)).status).toBe(303);
  expect(await stored()).toHaveLength(1);
});

test('a full inbox is a failed destination, even in a burst, and notes its limit for the Studio', async () => {
  const { env, stored } = await startInbox({ FORM_INBOX_LIMIT: '3', FORM_WEBHOOK_URL: '' });
  const { send } = await setUp({ env });
  const answers = await Promise.all(
    [...'abcdef'].map((name) => send({ ...valid, 'field-name': name })),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([303, 303, 303, 503, 503, 503]);
  expect(answers.find(({ status }) => status === 503).data.detail).toBeUndefined();

  const { FORM_WEBHOOK_URL, ...withWebhook } = env;
  const lowered = await setUp({ env: { ...withWebhook, FORM_INBOX_LIMIT: '2' } });
  expect((await lowered.send(valid)).status).toBe(303);
  expect(lowered.received).toHaveLength(1);
  expect((await stored()).map(({ inboxLimit }) => inboxLimit).sort()).toEqual([2, 3, 3]);
});

test.each([
  ['is replaced', { _key: 'new' }, ['a\nb']],
  ['loses its label', { label: '' }, ['a\nb']],
  ['becomes a checkbox', { kind: 'checkbox' }, ['a\nb']],
  ['becomes a choice', { kind: 'select', options: ['c'] }, ['a\nb']],
  ['becomes one line', { kind: 'text' }, []],
  ['asks something else', { label: 'Allergies' }, []],
])('when a field %s, the form is shown again with every answer', async (_, change, leftOver) => {
  const { send, cms, received } = await setUp();
  const fields = form.fields.map((field) =>
    field._key === 'text' ? { ...field, ...change } : field,
  );
  cms.form = { ...form, fields };
  const { status, data, page } = await send({ ...valid, 'field-text': 'a\nb' }, queryOf(form));
  expect({ status, ...data }).toMatchObject({ status: 409, detail: 'changed', leftOver });
  expect(data.values['field-text']).toBe(change.kind === 'text' ? 'a b' : 'a\nb');
  expect(data.reason).toBe(leftOver.length > 0 ? 'gone' : 'failed');
  expect(received).toEqual([]);
  expect((await send(valid, queryOf(page.block))).status).toBe(303);
});

test('other edits let it through, and an answer with no field never', async () => {
  const { send, cms } = await setUp();
  const fields = form.fields
    .toReversed()
    .map((field) => ({ ...field, label: field.label.replace(marks, '') }));
  cms.form = { ...form, heading: 'New', fields };
  expect((await send(valid, queryOf(form))).status).toBe(303);
  expect((await send({ ...valid, 'field-old': 'x' })).data.leftOver).toEqual(['x']);
});

test('once the form is read, the layout’s queries cannot fail the page', async () => {
  const { send, cms } = await setUp();
  const { locals } = await send({});
  cms.isDown = true;
  const query = '{ "all": *[language == $locale], "one": *[_id == $id][0] }';
  expect(await locals.content(query, { id: 'a' })).toEqual({ all: [], one: null });
});

test('with the hook, neither can they fail the thanks, but any other page', async () => {
  const read = (id, search) => {
    const locals = { content: () => Promise.reject(new Error('Down')) };
    const event = { route: { id }, url: new URL(search, 'http://localhost'), request: {}, locals };
    return handleForms({ event, resolve: () => locals.content('*') });
  };
  expect(await read('/[[locale=locale]]/api/form', '?sent')).toEqual([]);
  await expect(read('/[[locale=locale]]/search', '?sent')).rejects.toThrow('Down');
});

test('coming back to a refusal leads to the form’s page once it is sent, and else claims nothing', async () => {
  const { send, open } = await setUp();
  await send(valid);
  expect(await open()).toMatchObject({ status: 303, location: '/' });
  expect((await open({ address: '203.0.113.2' })).status).toBe('open');
  await send({});
  expect((await open()).status).toBe('open');
});

test('the rate is limited for each sender and minute, and mistakes do not count', async () => {
  const { send, cms } = await setUp();
  setClock('10:00');
  for (let count = 0; count < maxPerMinute.submissions; count++) {
    const values = { ...valid, 'field-text': String(count) };
    expect([(await send({})).status, (await send(values)).status]).toEqual([400, 303]);
  }
  cms.queries = 0;
  expect(await send(valid)).toMatchObject({
    status: 429,
    data: { values: valid },
    page: { block: form },
  });
  expect((await send({ ...valid, 'field-text': '9' })).page.isSent).toBe(true);
  expect(cms.queries).toBe(0);
  expect((await send(valid, { address: '203.0.113.2' })).status).toBe(303);
  setClock('10:01');
  expect((await send(valid)).status).toBe(303);
});

test('behind a proxy that passes on no address, nobody is merged or refused, and a flood ends alone', async () => {
  setClock('10:00');
  const { send, ids } = await setUp();
  const address = '172.17.0.1';
  const most = maxPerMinute.submissions * crowdFactor;
  for (let count = 0; count < most; count++) {
    expect((await send(valid, { ...filled(String(count)), address })).status).toBe(303);
  }
  expect(new Set(ids()).size).toBe(most);
  expect((await send(valid, { address })).status).toBe(429);
  expect((await send(valid, { address, headers: { 'user-agent': 'Another' } })).status).toBe(303);
});

test('a flood of posts to made-up forms is limited before the CMS is asked', async () => {
  const { send, cms } = await setUp();
  const flood = Array.from({ length: 100 }, (_, index) =>
    send(valid, { query: `document=a${index}` }),
  );
  const { status, location } = (await Promise.all(flood)).at(-1);
  expect([status, cms.queries]).toEqual([307, maxPerMinute.posts * 2]);

  const url = new URL(location, 'http://localhost');
  const request = new Request(url, { method: 'POST', body: new URLSearchParams(valid) });
  expect(await keepUnsent({ url, request })).toMatchObject({
    status: 429,
    data: { values: valid },
  });
});

test.each([
  ['no proxy', '::ffff:203.0.113.1', '198.51.100.9', '203.0.113.1'],
  ['two private proxies', '::1', '198.51.100.9, 203.0.113.1:5678, 10.0.0.2', '203.0.113.1'],
  ['an intranet', '10.0.0.2', '192.168.1.7', 'a crowd'],
  ['Vercel', '203.0.113.1', '203.0.113.1', '203.0.113.1'],
  ['IPv6', '127.0.0.1', '[2001:DB8::7:1]:443', '2001:db8:0:0'],
  ['nonsense', '127.0.0.1', 'unknown', 'a crowd'],
  ['a proxy that names nobody', '::1', '', 'a crowd'],
  ['no address', null, '', 'a crowd'],
])('the sender is found with %s', (_, peer, forwarded, sender) => {
  const request = new Request('http://localhost', { headers: { 'x-forwarded-for': forwarded } });
  const { id, isCrowd } = senderOf({ request, getClientAddress: () => peer });
  expect(isCrowd ? 'a crowd' : id).toBe(sender);
});
