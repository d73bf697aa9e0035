import { expect, test } from 'vitest';
import { Dependencies } from '../tags/dependencies.ts';
import { testCms } from './test-cms.ts';

const dataset = [
  { _id: 'a', _type: 'tool', slug: { current: 'a' }, maker: { _ref: 'm' } },
  { _id: 'b', _type: 'tool', slug: { current: 'b' }, price: '$slug' },
  { _id: 'm', _type: 'maker', name: 'M' },
];
const bySlug = '*[_type == "tool" && slug.current == $slug][0]{ _id, "by": maker->name }';
const asked = [
  [bySlug, { slug: 'a' }],
  [bySlug, { slug: 'b' }],
  [bySlug, { slug: 'none' }],
  ['*[price == "$slug"]._id // not $slug; nor "this\n', { slug: 'a' }],
  ['*[_type == "tool"] | order(_id)[$start...$end]._id', { start: 1, end: 2 }],
  ['[$a, $ab, $a_b]', { a: null, ab: false, a_b: { $a: 0 } }],
];

test('the queries of one moment are one request, with the results and tags that each has alone', async () => {
  const { client, sent } = testCms(dataset);
  const [together, apart] = [new Dependencies(), new Dependencies()];
  const results = await Promise.all(asked.map((each) => together.fetch(client, ...each)));
  expect(sent).toHaveLength(1);
  expect(results.slice(0, 4)).toEqual([{ _id: 'a', by: 'M' }, { _id: 'b', by: null }, null, ['b']]);
  for (const [at, each] of asked.entries()) {
    expect(results[at]).toEqual(await apart.fetch(client, ...each));
  }
  expect(together.list().sort()).toEqual(apart.list().sort());
});

test('a bad query fails alone, and is named', async () => {
  const { client } = testCms(dataset);
  const dependencies = new Dependencies();
  const [good, bad] = await Promise.allSettled([
    dependencies.fetch(client, bySlug, { slug: 'a' }),
    dependencies.fetch(client, '*[oops ==]'),
  ]);
  expect(good.value).toEqual({ _id: 'a', by: 'M' });
  expect(bad.reason.message).toMatch(/refused a query.*\*\[oops ==\]$/s);
});

test('an outage costs one request, not one for each query', async () => {
  let requests = 0;
  const client = { fetch: () => (requests++, Promise.reject(new Error('down'))) };
  const dependencies = new Dependencies();
  const all = await Promise.allSettled(asked.map((each) => dependencies.fetch(client, ...each)));
  expect([requests, ...new Set(all.map(({ status }) => status))]).toEqual([1, 'rejected']);
});

test('queries with functions, bulk ones, and those that do not fit go on their own', async () => {
  const { client, sent } = testCms(dataset);
  const dependencies = new Dependencies();
  const text = 'x'.repeat(60_000);
  const results = await Promise.all([
    dependencies.fetch(client, 'fn my::id($it) = $it{ _id }; my::id(*[_id == "m"][0])'),
    dependencies.fetch(client, '1', {}, { isBulk: true }),
    dependencies.fetch(client, 'length($text)', { text }),
    dependencies.fetch(client, 'length($text) + 1', { text }),
  ]);
  expect(results).toEqual([{ _id: 'm' }, 1, 60_000, 60_001]);
  expect(sent).toHaveLength(4);
});
