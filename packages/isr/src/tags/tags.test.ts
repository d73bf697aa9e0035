import * as fc from 'fast-check';
import { evaluateSync, parse } from 'groq-js';
import { expect, test } from 'vitest';
import { changeTags } from './change.ts';
import { Dependencies, maxTags } from './dependencies.ts';

const run = (dataset, query, params) =>
  evaluateSync(parse(query, { params }), { dataset, params }).data;

async function read(dataset, query, params = {}) {
  const dependencies = new Dependencies();
  const client = { fetch: async (text, values) => run(dataset, text, values) };
  const result = await dependencies.fetch(client, query, params);
  return { result, tags: dependencies.list() };
}

const params = { slug: 'x', slugs: ['x', 'y'], id: 'c', end: 1 };
const understood = [
  '*[_type == "post" && slug.current == $slug][0]{ title, author->{ title } }',
  '*[slug.current in $slugs && rank > 0]{ "by": author->title } // a comment\n',
  '*[_id == $id][0].author->author->title',
  '*[_type == "post"] | order(rank desc, _id)[0...$end]{ title, tags[]->{ title } }',
  '*[_type == "post"] | order(rank, _id)[0...1000].title',
  '*[_type == "post"] | order(rank, _id)[0...1000]{ title, author->{ title } }',
  '*[_type == "post"] | order(rank)[0...1][slug.current == $slug].title',
  'count(*[_type in ["post", "author"] && rank == 1])',
  'count(*[_type == "post" && author->rank == 1])',
  '*[_type == "post" && "x" in tags[]->slug.current]._id',
  '*[_type == "post" && (slug.current == $slug || rank == 2)].title',
  '*[_type == "author"]{ "posts": *[_type == "post" && references(^._id)].title }',
  '*[_type == "author"]{ "n": count(*[_type == "post" && author._ref == ^._id]) }',
  '*[_type == "post"][0]{ "by": *[_id == ^.author._ref][0].title }',
  '*[_type == "post" && author._ref in *[_type == "author" && rank > 0]._id][0].title',
  'count(*[_type == "post" && count(*[_type == "author" && rank == ^.rank]) > 0])',
  '*[_id == $id][0]{ tags[]->{ "peers": *[_type == "post" && rank == ^.rank].title } }',
  '*[_id == $id][0].tags[@->rank == 1]._ref',
  '*[_id == $id][0]{ ...author->, rank == 1 => { "t": tags[]->tags[]->title } }',
  '(*[_type == "post"] | order(author->title, _id))[0]{ _id }',
  '*[_type == "post"]{ _id, "r": author->rank } | order(r, _id)[0]',
  '*[_id == $id][0]{ author->{ _type, slug }, tags[]->{ "n": count(*[_type == "post" && author._ref == ^._id]) } }',
  '*[_id == $id][0].author->{ slug, "twin": *[_type == "post" && title == ^.title][0]._id }',
  'count(*[references($id)])',
  'count(*[_type == "post" && !references($id)])',
  '{ "a": coalesce(*[_id == "a"][0].title, *[_id == "b"][0].title) }',
];
const opaque = [
  '*[_type == "post"] | score(title match "x")[0]._id',
  'count(*[defined(author->)])',
];

const id = fc.constantFrom('a', 'b', 'c', 'd');
const reference = id.map((_ref) => ({ _ref }));
const fields = {
  _type: fc.constantFrom('post', 'author'),
  title: fc.constantFrom('x', 'y', 'z'),
  rank: fc.nat(2),
  slug: fc.constantFrom('x', 'y', 'z').map((current) => ({ current })),
  author: reference,
  tags: fc.array(reference, { maxLength: 2 }),
};
const plain = (value) => JSON.parse(JSON.stringify(value));
const document = fc.option(fc.record(fields), { freq: 5 });
const oneField = fc.oneof(
  ...Object.entries(fields).map(([name, value]) => fc.record({ [name]: value })),
);
const scenario = fc.tuple(
  fc.tuple(document, document, document, document),
  id,
  fc.oneof(oneField, document),
);

/** Finds a change that alters a query's result and shares no tag with it. */
async function findStale(query, keep = (tag) => tag) {
  for (const [documents, _id, edit] of plain(
    await fc.sample(scenario, { seed: 1, numRuns: 250, unbiased: true }),
  )) {
    const old = documents.flatMap((doc, index) => (doc ? [{ ...doc, _id: 'abcd'[index] }] : []));
    const before = old.find((doc) => doc._id === _id) ?? null;
    const after = edit && { _type: 'post', ...before, ...edit, _id };
    const next = [...old.filter((doc) => doc !== before), ...(after ? [after] : [])];
    next.sort((a, b) => a._id.localeCompare(b._id));

    const { result, tags } = await read(old, query, params);
    expect(result).toEqual(run(old, query, params));
    const isPurged = changeTags({ before, after }).some((tag) => keep(tag) && tags.includes(tag));
    if (!isPurged && JSON.stringify(result) !== JSON.stringify(run(next, query, params)))
      return { before, after, old };
  }
}

test.each([...understood, ...opaque])('no change leaves this stale: %s', async (query) => {
  expect(await findStale(query)).toBeUndefined();
});

test.each(['id', 'address', 'lookup', 'members', 'field', 'type', 'any-change'])(
  'without %s tags, some result would be stale',
  async (kind) => {
    let stale;
    const queries = [...understood, ...opaque];
    for (const query of queries) stale ??= await findStale(query, (tag) => !tag.startsWith(kind));
    expect(stale).toBeDefined();
  },
);

const posts = (count) =>
  Array.from({ length: count }, (_, n) => ({
    _id: `p${n}`,
    _type: 'post',
    slug: { current: `s${n}` },
    author: { _ref: 'gone' },
  }));

test('only what is not understood depends on everything', async () => {
  for (const query of [...understood.slice(0, -2), ...opaque]) {
    const isWide = opaque.includes(query);
    expect((await read(posts(2), query, params)).tags.includes('any-change'), query).toBe(isWide);
  }
});

test('a lookup depends on its value, found or not, and on a dangling reference', async () => {
  const query =
    '*[_type == "post" && slug.current == $slug && language == null][0]{ author->{ name } }';
  expect((await read(posts(3), query, { slug: 'é,' })).tags).toEqual([
    'lookup:post:slug.current:%C3%A9%2C',
  ]);
  expect((await read(posts(3), query, { slug: 's1' })).tags).toEqual([
    'lookup:post:slug.current:s1',
    'id:gone',
  ]);
});

test('past the limit, ids widen to their type, and a long value stays a short tag', async () => {
  const query = '*[_type == "post"]{ author->{ name } }';
  expect((await read(posts(100), query)).tags).toHaveLength(102);
  expect((await read(posts(maxTags), query)).tags).toEqual([
    'members:post',
    'type:post',
    'id:gone',
  ]);
  const ids = posts(200).map(({ _id }) => _id);
  expect((await read([], '*[_id in $ids]', { ids })).tags).toEqual(['any-change']);
  const [tag] = (await read([], '*[from == $from]', { from: 'ü'.repeat(500) })).tags;
  expect(tag.length).toBeLessThan(256);
});

test('past the limit, links depend on the slugs of their type and on nothing else of it', async () => {
  const linked = posts(200);
  const menu = { _id: 'menu', _type: 'menu', links: linked.map(({ _id }) => ({ _ref: _id })) };
  const query = '*[_id == "menu"][0].links[]->{ _type, slug }';
  const { tags } = await read([menu, ...linked.slice(1)], query);
  const isPurged = (before, after) => changeTags({ before, after }).some((t) => tags.includes(t));
  const [dangling, post] = linked;
  expect(isPurged(post, { ...post, title: 'Edited' })).toBe(false);
  expect(isPurged(null, { ...post, _id: 'new' })).toBe(false);
  for (const change of [{ slug: { current: 'moved' } }, { language: 'xx' }, { _type: 'other' }]) {
    expect(isPurged(post, { ...post, ...change })).toBe(true);
  }
  expect([isPurged(post, null), isPurged(null, dangling)]).toEqual([true, true]);
});
