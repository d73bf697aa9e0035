import { evaluate, parse } from 'groq-js';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { changeTags } from './change.ts';
import { Dependencies } from './dependencies.ts';

const to = (_ref) => ({ _ref });
const post = (n, category = 'news') => ({
  ...{ _id: `p${n}`, _type: 'post', n, title: `Post ${n}`, body: 'Text' },
  ...{ slug: { current: `s${n}` }, categories: [to(category)] },
});
const dataset = [
  ...[1, 2, 3, 4, 5, 6].map((n) => post(n)),
  post(7, 'sport'),
  ...['ann', 'bob'].map((_id) => ({ _id, _type: 'author', name: _id })),
  ...['shown', 'nested', 'unused'].map((_id) => ({ _id, _type: 'image', url: _id })),
  { _id: 'shared', _type: 'section', blocks: [{ img: { asset: to('nested') } }] },
  {
    ...{
      _id: 'home',
      _type: 'page',
      quotes: ['ann', 'ann', 'ann', 'bob'].map((id) => ({ by: to(id) })),
    },
    blocks: [
      {
        _type: 'x',
        img: { asset: to('shown') },
        refs: [to('p1'), to('gone')],
        section: to('shared'),
      },
      { _type: 'y', img: { asset: to('unused') }, first: to('p2'), second: to('p3') },
    ],
  },
];
const params = {
  category: to('news'),
  categories: [to('news')],
  slug: 's3',
  paths: ['s1', 'new'],
  field: 'name',
  end: 2,
};

const clientOf = (dataset) => ({
  fetch: async (query, params) =>
    (await evaluate(parse(query, { params }), { dataset, params })).get(),
});

async function tagsOf(queries, documents = dataset) {
  const dependencies = new Dependencies();
  for (const query of queries) await dependencies.fetch(clientOf(documents), query, params);
  return dependencies.list('site', 'path');
}

const image = 'img{ ..., asset->{ _id, url, metadata{ lqip, dimensions } } }';
const current = '*[_type == "post" && slug.current == $slug][0]';
const body = { body: 'Other' };
const title = { title: 'Other' };
const name = { name: 'Other' };
const url = { url: 'other' };

// Edits by id. One for an unknown id creates that document.
describe.each([
  {
    shape: 'a projection before a slice',
    query: '*[_id == "home"][0]{ "q": quotes{ "name": by->name }[0...3] }',
    purges: { ann: name },
    spares: { bob: name },
  },
  {
    shape: 'a parameter as an attribute',
    query: '*[_type == "author"][$field]',
    purges: { ann: name },
    spares: { p1: title },
  },
  {
    shape: 'a projected list, sliced',
    query: '*[_type == "post"] | order(n){ title }[0...3]',
    purges: { p3: title, p5: { n: 0 }, p0: post(0) },
    spares: { p4: body, p5: title },
  },
  {
    shape: 'related posts',
    query: `${current}{ "related": *[_type == "post" && _id != ^._id && references(^.categories[]._ref)]
      | order(n desc)[0...2]{ title } }`,
    purges: {
      p6: title,
      p5: { categories: [] },
      p7: { categories: [to('news')] },
      p1: { n: 9 },
      p8: post(8),
    },
    spares: { p1: body, p2: { body: [to('shown')] }, p7: title, p8: post(8, 'sport') },
  },
  ...['$category._ref', '$categories[]._ref'].map((ids) => ({
    shape: `a block's posts by ${ids}`,
    query: `*[_type == "post" && references(${ids})] | order(n desc)[0...2]{ title }`,
    purges: { p6: title, p5: { categories: [] }, p7: { categories: [to('news')] } },
    spares: { p1: body, p7: title },
  })),
  {
    shape: 'how many refer to a document',
    query: 'count(*[_type == "post" && references("news")])',
    purges: { p5: { categories: [] }, p8: post(8) },
    spares: { p1: body, p6: title },
  },
  {
    shape: 'related posts by their categories in common',
    query: `${current}{ "related": *[_type == "post" && count(categories[@._ref in ^.^.categories[]._ref]) > 0]
      | order(n desc){ title }[0...2] }`,
    purges: { p6: title, p7: { categories: [to('news')] } },
    spares: { p1: body, p7: title },
  },
  {
    shape: 'the previous and the next post',
    query: `${current}{
      "previous": *[_type == "post" && (n < ^.n || n == ^.n && _id < ^._id)] | order(n desc)[0]{ title },
      "next": *[_type == "post" && n > ^.n] | order(n){ title }[0] }`,
    purges: { p2: title, p4: title, p6: { n: 3.5 } },
    spares: { p1: title, p5: body, ann: name },
  },
  {
    shape: 'several queries in one object',
    query: `{ "a": ${current}{ title }, "b": *[_type == "post"] | order(n)[0...$end].title,
      "c": *[slug.current in $paths]{ title }, "d": count(*[_type == "author"]) }`,
    purges: { p1: title, p2: title, p3: title, page: { _type: 'page', slug: { current: 'new' } } },
    spares: { p4: title, ann: name, page: { _type: 'page', slug: { current: 'other' } } },
  },
  {
    shape: 'deep, conditional projections',
    query: `*[_id == "home"][0]{ blocks[]{ ...,
      _type == "x" => {
        "img": ${image},
        "refs": refs[]->{ "_ref": _id, _id, _type, _type in ["page", "post"] => { title, slug } },
        "section": section->{ ..., blocks[]{ ..., "img": ${image} } }
      },
      _type == "y" => { "title": coalesce(first->title, second->title) },
      "posts": select(_type == "latest" => *[_type == "post"].title, _type == "x" => count(refs))
    } }`,
    purges: { shown: url, nested: url, shared: title, p1: title, p2: title, gone: post(9) },
    spares: { unused: url, p3: title, p8: post(8) },
  },
  {
    shape: 'custom functions',
    query: `fn my::person($by) = $by->{ name, "sign": ";" }; // a comment; of two parts
      fn my::quotes($list) = $list[]{ "by": my::person(by) };
      *[_id == "home"][0]{ "quotes": my::quotes(quotes[0...2]) }`,
    purges: { ann: name },
    spares: { bob: name, p1: title },
  },
])('$shape', ({ query, purges, spares }) => {
  async function outcome(_id, edit) {
    const before = dataset.find((document) => document._id === _id) ?? null;
    const after = { ...before, ...edit, _id };
    const next = before ? dataset.with(dataset.indexOf(before), after) : [...dataset, after];
    const [old, fresh] = await Promise.all(
      [dataset, next].map((documents) => clientOf(documents).fetch(query, params)),
    );
    const tags = await tagsOf([query]);
    return {
      isAltered: JSON.stringify(old) !== JSON.stringify(fresh),
      isPurged: changeTags({ before, after }).some((tag) => tags.includes(tag)),
    };
  }

  test.each(Object.entries(purges))('is purged by %s: %j', async (id, edit) => {
    expect(await outcome(id, edit)).toEqual({ isAltered: true, isPurged: true });
  });

  test.each(Object.entries(spares))('stays cached after %s: %j', async (id, edit) => {
    expect(await outcome(id, edit)).toEqual({ isAltered: false, isPurged: false });
  });
});

test.each([
  (n) => `*[_type == "post" && slug.current == "s${n}"][0].title`,
  (n) => `*[_type == "post" && _id == "p${n}"][0].title`,
  (n) => `*[_id == "p${n}"][0].title`,
])('127 lookups widen to their type: %s', async (lookup) => {
  const posts = Array.from({ length: 127 }, (_, n) => post(n));
  const queries = posts.map(({ n }) => lookup(n));
  expect(await tagsOf(queries, posts)).toEqual(['site', 'path', 'type:post']);
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test.each([
  ['*[_type == "post"] | score(title match "x")', '`score()`'],
  ['count(*[defined(author->)])', 'whole documents'],
  ['*[sanity::versionOf("p1")]', '`sanity::versionOf()`'],
])('in development only, %s is reported once as purged by every change', async (query, why) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  vi.stubEnv('NODE_ENV', 'production');
  expect(await tagsOf([query])).toContain('any-change');
  expect(warn).not.toHaveBeenCalled();

  vi.stubEnv('NODE_ENV', 'development');
  await tagsOf([query, query, current]);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(query));
  expect(warn.mock.calls[0][0]).toContain(why);
});
