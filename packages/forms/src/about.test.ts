import { defaultLocale, localeOfPath } from '@repo/site';
import { evaluate, parse } from 'groq-js';
import { expect, test } from 'vitest';
import { actionOf, defineForm } from './browser.ts';
import { createForms } from './route.ts';
import { startReceiver } from './test-receiver.ts';

const enquiry = (locale) =>
  defineForm('enquiry', { fields: { name: { label: `Name ${locale}`, required: true } } });
const own = { ...enquiry('fi'), _document: 'saw' };
const named = (_type, slug, more) => ({
  _id: slug,
  _type,
  title: `The ${slug}`,
  slug: { current: slug },
  ...more,
});
const dataset = [
  named('tool', 'saw', { blocks: [own] }),
  named('tool', 'drill', { blocks: [{ ...own, _document: 'drill' }] }),
  named('tool', 'guarded'),
  named('guide', 'a/b'),
  named('guide', 'a/b', { _id: 'swedish', language: 'sv' }),
  { _id: 'shop-fi', _type: 'shop', front: { _ref: 'drill' } },
  { _id: 'a', _type: 'redirect', from: '/tools/old', to: '/tools/drill' },
  { _id: 'b', _type: 'redirect', from: '/tools/sold', to: '/guides/a/b' },
];

async function setUp(options = {}) {
  const { env, received } = await startReceiver();
  const forms = createForms({ env, log() {}, forms: (locale) => [enquiry(locale)], ...options });
  async function send(page, { form = enquiry, name = 'A', isMember = false, isDown = false } = {}) {
    const locale = localeOfPath(page);
    async function content(query, given) {
      if (isDown || query === 'broken') throw new Error('Down');
      const params = { locale, defaultLocale, ...given };
      return (await evaluate(parse(query, { params }), { dataset, params })).get();
    }
    const url = new URL(actionOf(form(locale), locale, page), 'http://localhost');
    const body = new URLSearchParams({ 'field-name': name, about: 'saw', to: 'a@example.com' });
    const event = {
      url,
      request: new Request(url, { method: 'POST', body }),
      locals: { content, stored: content, locale, known: { lacks() {}, redirects() {} } },
      getClientAddress: () => '203.0.113.1',
      setHeaders() {},
      fetch: async () => new Response(null, { status: isMember ? 200 : 303 }),
    };
    try {
      return { ...(await forms.submit(event)), page: await forms.load(event) };
    } catch (thrown) {
      return thrown;
    }
  }
  return { send, bodies: () => received.map(({ body }) => body) };
}

test.each([
  ['/tools/drill', 'drill'],
  ['/tools/drill/', 'drill'],
  ['/tools/drill/page/2', 'drill'],
  ['/sv/tools/drill', 'drill'],
  ['/guides/a/b', 'a/b'],
  ['/sv/guides/a/b', 'swedish'],
  ['/', 'drill'],
  ['/tools/old', 'drill'],
  ['/tools/guarded', 'guarded', { isMember: true }],
  ['/tools/drill', 'saw', { form: () => own }],
  ['/tools/guarded', undefined],
  ['/tools/gu%61rded/', undefined],
  ['/tools/sold', undefined],
  ['/tools/none', undefined],
  ['/sv', undefined],
  ['/valuation', undefined, { isDown: true }],
])('a form on %s is about %s', async (page, id, options = {}) => {
  const { send, bodies } = await setUp();
  const refused = await send(page, { ...options, name: '' });
  expect([refused.status, refused.page.about?.id, refused.page.back]).toEqual([400, id, page]);
  expect((await send(page, options)).status).toBe(303);
  expect(bodies().map(({ about }) => about && about.id)).toEqual([id ?? null]);
});

test('the same answers about two documents are two submissions, each in its language', async () => {
  const { send, bodies } = await setUp();
  for (const page of ['/tools/drill', '/tools/drill', '/sv/tools/saw']) await send(page);
  const url = expect.stringMatching(/^http.*\/sv\/tools\/saw$/);
  expect(bodies()).toMatchObject([
    { form: { document: '', key: 'enquiry' }, fields: [{ key: 'name', label: 'Name fi' }] },
    { about: { id: 'saw', type: 'tool', title: 'The saw', url }, fields: [{ label: 'Name sv' }] },
  ]);
});

test('nothing is sent without its document while the CMS is down, or for an unlisted form', async () => {
  const { send, bodies } = await setUp();
  const { location } = await send('/tools/drill', { isDown: true });
  expect(location).toMatch(/\/unsent\?.*page=%2Ftools%2Fdrill/);
  const form = (locale) => ({ ...enquiry(locale), _key: 'other' });
  expect((await send('/tools/drill', { form })).status).toBe(404);
  expect(bodies()).toEqual([]);
});

test('a query that fails in `delivery` throws, and does not find nothing', async () => {
  const errors = [];
  const delivery = (_, { content }) => content('broken');
  const { send } = await setUp({ delivery, log: (_, __, { error }) => errors.push(error) });
  await send('/tools/drill');
  expect(errors[0]).toEqual(new Error('Down'));
});

test("a form in the home page is about the home's URL, and not its slug's", async () => {
  const { send, bodies } = await setUp();
  await send('/', { form: () => ({ ...own, _document: 'drill' }) });
  expect(bodies().map(({ about }) => [about.id, new URL(about.url).pathname])).toEqual([
    ['drill', '/'],
  ]);
});
