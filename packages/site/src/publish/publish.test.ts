import { startLake } from '@repo/lake';
import { createClient } from '@sanity/client';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { redirectRules } from '../redirects.ts';
import { largestSet, pagesShowing, takeStep, withNeeded } from './index.ts';

const rules = redirectRules('https://shop.example');
const slug = (current) => ({ slug: { current } });
const tool = (_id, more) => ({ _id, _type: 'tool', ...slug(_id.replace('drafts.', '')), ...more });
const guide = (_id, more) => ({ ...tool(_id), _type: 'guide', title: `On ${_id}`, ...more });
const ref = (_ref, more) => ({ _type: 'reference', _ref, ...more });
const waiting = (id) => ref(id, { _weak: true, _strengthenOnPublish: { type: 'tool' } });

async function setUp(...documents) {
  const dir = mkdtempSync(join(tmpdir(), 'publish-'));
  const lake = await startLake({ port: 0, token: 'token', editorOrigins: [], dir });
  onTestFinished(() => lake.close().then(() => rmSync(dir, { recursive: true })));
  const client = createClient({
    ...{ projectId: 'local', dataset: 'production', apiVersion: '2025-02-19', token: 'token' },
    ...{ apiHost: lake.url, useProjectHostname: false, useCdn: false, perspective: 'raw' },
  });
  await client.mutate(documents.map((create) => ({ create })));
  return {
    client,
    get: (id) => client.getDocument(id),
    publish: (...sets) => takeStep(client, 'publish', sets, { rules }),
    unpublish: (...sets) => takeStep(client, 'unpublish', sets, { rules }),
    needed: async (...ids) => (await withNeeded(client, ids)).map(({ id }) => id),
  };
}

test('a set needs the unpublished drafts that it refers to, and no others', async () => {
  const { needed } = await setUp(
    tool('drafts.a', {
      with: [waiting('b'), waiting('live'), ref('weak', { _weak: true }), waiting('gone')],
    }),
    tool('drafts.b', { with: [waiting('a'), waiting('c')] }),
    ...['drafts.c', 'drafts.weak', 'live', 'drafts.live'].map((id) => tool(id)),
  );
  expect(await needed('a')).toEqual(['a', 'b', 'c']);
});

test('the search for needs stops past the largest set', async () => {
  const ids = Array.from({ length: largestSet }, (_, n) => `t${n}`);
  const { needed } = await setUp(
    tool('drafts.top', { with: ids.map(waiting) }),
    ...ids.map((id) => tool(`drafts.${id}`, { with: waiting('deep') })),
    tool('drafts.deep'),
  );
  expect(await needed('top')).toEqual(['top', ...ids]);
});

test('drafts that refer to each other go in one transaction, with no mark of a draft', async () => {
  const _system = { bundleId: 'drafts' };
  const { publish, unpublish, get } = await setUp(
    tool('drafts.a', { with: waiting('b'), _system }),
    tool('drafts.b', { with: waiting('a') }),
    tool('c', { _system: {} }),
  );
  expect(await publish(['a'])).toMatchObject([{ id: 'a', reason: 'needs', other: 'b' }]);
  expect(await publish(['a', 'b'])).toEqual([]);
  const [a, b] = [await get('a'), await get('b')];
  expect([a.with, a._rev, a._system]).toEqual([ref('b'), b._rev, undefined]);
  await unpublish(['c']);
  expect(await get('drafts.c')).not.toHaveProperty('_system');
});

test.each([
  ['an empty title', guide('drafts.x', { title: '' }), 'required', 'title'],
  [
    'an empty field deep inside',
    tool('drafts.x', {
      blocks: [{ _type: 'compare', steps: [{ _type: 'step', go: { href: '/' } }] }],
    }),
    'required',
    'blocks › 1 › steps › 1 › go › label',
  ],
  ['the slug of a published one', tool('drafts.x', slug('live')), 'slug', 'live'],
  ['a slug that is no URL', tool('drafts.x', slug('a.md')), 'slug', 'a.md'],
  ['a deleted target', tool('drafts.x', { with: waiting('gone') }), 'broken', 'gone'],
])('%s holds its set back, and no other', async (_, draft, reason, detail) => {
  const { client, publish } = await setUp(
    draft,
    ...['live', 'drafts.mate', 'drafts.free'].map((id) => tool(id)),
  );
  expect(await publish(['mate', 'x'], ['free'])).toMatchObject([
    { id: 'mate', reason: 'together', other: 'x' },
    { id: 'x', reason, detail },
  ]);
  expect(await client.fetch('*[!(_id in path("drafts.**"))]._id')).toEqual(['free', 'live']);
});

test('two pages can swap slugs, with no loop of redirects, and two cannot take one', async () => {
  const { client, publish } = await setUp(
    ...[tool('a'), tool('b'), tool('drafts.a', slug('b')), tool('drafts.b', slug('a'))],
    ...[
      tool('drafts.c'),
      tool('drafts.d', slug('c')),
      guide('drafts.e'),
      guide('drafts.f', { ...slug('e'), language: 'sv' }),
    ],
  );
  expect(await publish(['a', 'b'], ['c'], ['d'], ['e', 'f'])).toMatchObject([
    { id: 'd', reason: 'slug' },
  ]);
  expect(await client.fetch('*[_type == "redirect"]')).toEqual([]);
});

test('an end weakens what refers to a page, which takes nothing along and is strong on its return', async () => {
  const links = [ref('offer', { _key: 'k' }), ref('stays'), ref('offer', { _weak: true })];
  const { client, get, publish, unpublish, needed } = await setUp(
    tool('offer', { self: ref('offer'), with: ref('terms') }),
    tool('terms', { with: ref('offer') }),
    tool('stays'),
    ...['menu', 'drafts.menu', 'versions.r.menu'].map((id) => tool(id, { links, ...slug('menu') })),
  );
  expect(await unpublish(['offer'], ['terms'])).toEqual([]);
  expect([await get('offer'), await get('terms')]).toEqual([undefined, undefined]);
  expect(await needed('menu')).toEqual(['menu']);
  expect(await publish(['menu'])).toEqual([]);
  expect((await get('menu')).links[0]).toMatchObject({ _ref: 'offer', _weak: true, _key: 'k' });

  expect(await publish(['offer'])).toEqual([]);
  expect(await client.fetch('*[defined(links)].links')).toEqual([links, links]);
  expect(await get('offer')).toMatchObject({ with: { _weak: true } });
  expect([(await get('offer')).self, (await get('drafts.terms')).with]).toEqual([
    ref('offer'),
    ref('offer'),
  ]);
});

const begun = '2020-01-01T10:00:00.123Z';
test.each([
  ['no date', {}, true],
  ['the date of an initial value', { publishedAt: begun }, true],
  ['a chosen date', { publishedAt: '2019-06-01T10:00:00.123Z' }, false],
  ['an imported date', { publishedAt: '2020-01-01T10:00:05.000Z' }, false],
])('a first publish of a draft with %s', async (_, fields, isNow) => {
  const { get, publish, unpublish } = await setUp(
    guide('drafts.a', { _createdAt: '2020-01-01T10:00:05Z', ...fields }),
  );
  const now = new Date().toISOString();
  await publish(['a']);
  const { publishedAt } = await get('a');
  expect(isNow ? publishedAt >= now : publishedAt === fields.publishedAt).toBe(true);
  await unpublish(['a']);
  await publish(['a']);
  expect((await get('a')).publishedAt).toBe(publishedAt);
});

test('by hand, a publish cancels its time and keeps the end, and an unpublish clears a failed end', async () => {
  const [past, future] = ['2020-01-01T00:00:00Z', '2100-01-01T00:00:00Z'];
  const schedule = (document, more) => ({
    _id: `schedule.${document}`,
    _type: 'schedule',
    document,
    ...more,
  });
  const { client, publish, unpublish } = await setUp(
    ...[
      tool('drafts.a'),
      schedule('a', { publishAt: '2099-01-01T00:00:00Z', unpublishAt: future }),
    ],
    ...[tool('b'), schedule('b', { unpublishAt: past, unpublishFailure: { at: past } })],
  );
  await publish(['a']);
  await unpublish(['a'], ['b']);
  expect(await client.fetch('*[_type == "schedule"]{ publishAt, unpublishAt }')).toEqual([
    { publishAt: null, unpublishAt: future },
  ]);
});

test('an edit that comes between the read and the write is published too, and not lost', async () => {
  const { client, get, publish } = await setUp(tool('drafts.a'));
  const mutate = client.mutate.bind(client);
  vi.spyOn(client, 'mutate').mockImplementationOnce(async (...args) => {
    await mutate([{ patch: { id: 'drafts.a', set: { label: 'Late' } } }]);
    return mutate(...args);
  });
  expect(await publish(['a'])).toEqual([]);
  expect((await get('a')).label).toBe('Late');
});

test('a set that Sanity refuses, or that is too large for it, fails alone', async () => {
  const { client, publish } = await setUp(
    ...['a', 'b', 'c'].map((id) => tool(`drafts.${id}`)),
    tool('drafts.huge', { notes: 'x'.repeat(4e6) }),
  );
  const mutate = client.mutate.bind(client);
  vi.spyOn(client, 'mutate').mockImplementation(async (mutations, options) => {
    if (!mutations.some(({ create }) => create?._id === 'b')) return mutate(mutations, options);
    throw Object.assign(new Error('No'), { statusCode: 400 });
  });
  expect(await publish(['a'], ['b'], ['huge'], ['c'])).toEqual([
    { id: 'b', reason: 'refused', detail: 'No' },
    { id: 'huge', reason: 'tooLarge' },
  ]);
  expect(await client.fetch('*[_id in ["a", "c"]]._id')).toEqual(['a', 'c']);
});

test('a document shows on its own pages and on those that refer to it', async () => {
  const { client } = await setUp(
    { _id: 'drafts.part', _type: 'part' },
    guide('drafts.how', { part: waiting('part') }),
    { _id: 'drafts.shop-sv', _type: 'shop', menu: waiting('how') },
    guide('start'),
    { _id: 'shop-fi', _type: 'shop', front: ref('start') },
  );
  expect(
    Object.fromEntries(await pagesShowing(client, ['part', 'how', 'start', 'shop-sv'])),
  ).toEqual({
    part: { paths: ['/guides/how'], everywhere: false },
    how: { paths: ['/guides/how'], everywhere: false },
    start: { paths: ['/'], everywhere: false },
    'shop-sv': { paths: ['/sv'], everywhere: true },
  });
});
