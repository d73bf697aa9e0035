import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { testLake } from '../test-lake.ts';

const ref = (_ref) => ({ _type: 'reference', _ref, _weak: true });

test('each perspective shows what a plain model of it shows, as documents come and go', async () => {
  const { client, anonymous } = await testLake();
  const names = ['a', 'b', 'private.c'];
  const ids = names.flatMap((name) => [name, `drafts.${name}`, `versions.r.${name}`]);
  const stored = fc.record({
    _id: fc.constantFrom(...ids),
    _type: fc.constantFrom('post', 'page'),
    slug: fc.record({ current: fc.constantFrom('x', 'y') }),
    link: fc.constantFrom(...ids).map(ref),
  });
  const layered = (docs, prefixes) =>
    names.flatMap((name) => {
      const doc = prefixes.map((p) => docs.find(({ _id }) => _id === p + name)).find(Boolean);
      return doc ? { ...doc, _id: name, _originalId: prefixes.length > 1 ? doc._id : null } : [];
    });
  const query = `{
    "all": *{_id, _originalId, "linked": link->slug.current},
    "posts": *[_type == "post"]._id, "x": *[slug.current == "x"]._id, "toA": *[references("a")]._id
  }`;
  const model = (docs) => {
    const idsOf = (keep) => docs.filter(keep).map(({ _id }) => _id);
    return {
      all: docs.map(({ _id, _originalId = null, link }) => {
        const linked = docs.find((doc) => doc._id === link._ref)?.slug.current ?? null;
        return { _id, _originalId, linked };
      }),
      posts: idsOf((doc) => doc._type === 'post'),
      x: idsOf((doc) => doc.slug.current === 'x'),
      toA: idsOf((doc) => doc.link._ref === 'a'),
    };
  };

  const property = fc.asyncProperty(
    fc.uniqueArray(stored, { selector: (doc) => doc._id, maxLength: 9 }),
    async (docs) => {
      await client.mutate([{ delete: { query: '*' } }, ...docs.map((create) => ({ create }))]);
      const published = layered(docs, ['']);
      for (const [perspective, expected] of [
        ['raw', docs.toSorted((a, b) => (a._id < b._id ? -1 : 1))],
        ['published', published],
        ['drafts', layered(docs, ['drafts.', ''])],
        [['r', 'drafts'], layered(docs, ['versions.r.', 'drafts.', ''])],
      ]) {
        expect(await client.fetch(query, {}, { perspective })).toEqual(model(expected));
        expect(await anonymous.fetch(query, {}, { perspective })).toEqual(
          model(published.filter(({ _id }) => !_id.includes('.'))),
        );
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test('a long list that is remembered follows writes, and is not shared with other readers', async () => {
  const notes = Array.from({ length: 100 }, (_, n) => ({ _id: `n${n}`, _type: 'note' }));
  const { client, anonymous } = await testLake({ seed: async () => notes });
  const count = (reader) =>
    reader.fetch('[count(*), count(*[_type == "note"])]', {}, { perspective: 'published' });
  expect(await count(client)).toEqual([100, 100]);
  await client.create({ _id: 'private.n', _type: 'note' });
  expect(await count(client)).toEqual([101, 101]);
  expect(await count(anonymous)).toEqual([100, 100]);
});

test('the default perspective is published from API version 2025-02-19, and raw before', async () => {
  const { client } = await testLake({ seed: async () => [{ _id: 'drafts.a', _type: 'note' }] });
  const count = (apiVersion) =>
    client.withConfig({ apiVersion, perspective: undefined }).fetch('count(*)');
  expect(await Promise.all(['1', '2025-02-18', '2025-02-19', 'X'].map(count))).toEqual([
    1, 1, 0, 0,
  ]);
});

test('an id with a dot is hidden from anonymous readers by id and in an export', async () => {
  const seed = async () => ['a', 'drafts.a', 'x.y'].map((_id) => ({ _id, _type: 'note' }));
  const { url } = await testLake({ seed });
  const byId = await fetch(`${url}/v1/data/doc/production/a,x.y,b?includeAllVersions=true`);
  expect(await byId.json()).toMatchObject({
    documents: [{ _id: 'a' }],
    omitted: [
      { id: 'x.y', reason: 'permission' },
      { id: 'b', reason: 'existence' },
    ],
  });
  expect(await (await fetch(`${url}/v1/data/export/production`)).json()).toMatchObject({
    _id: 'a',
  });
});

test('a source map leads each value to its field, through aliases, references and functions', async () => {
  const body = [{ _key: 'k', _type: 'block', children: [{ _key: 's', text: 'Hello' }] }];
  const { client } = await testLake({
    seed: async () => [
      { _id: 'drafts.p', _type: 'post', title: 'Title', author: ref('a'), body },
      { _id: 'a', _type: 'author', name: 'Name' },
    ],
  });
  const sources = {};
  const filter = ({ resultPath, sourceDocument, sourcePath }) => {
    const path = sourcePath.map((step) => step._key ?? step).join('.');
    sources[resultPath.join('.')] = `${sourceDocument._id} ${path}`;
    return true;
  };
  await client.fetch(
    `*[_type == "post"][0]{"heading": coalesce(missing, title), "by": author->name, body,
      "texts": body[].children[].text, "names": *[_type == "author"].name, ...author->{name},
      "computed": title + "!"}`,
    {},
    { perspective: 'drafts', stega: { enabled: true, studioUrl: '/studio', filter } },
  );
  expect(sources).toMatchObject({
    heading: 'drafts.p title',
    by: 'a name',
    name: 'a name',
    'names.0': 'a name',
    'texts.0': 'drafts.p body.k.children.s.text',
  });
  expect(Object.values(sources).filter((source) => source.endsWith('s.text'))).toHaveLength(2);
  expect(sources).not.toHaveProperty('computed');
});

test('a long sorted list follows writes, perspectives and the clock', async () => {
  const { client, anonymous } = await testLake();
  const posts = Array.from({ length: 100 }, (_, n) => ({ _id: `p${n}`, _type: 'post', n }));
  await client.mutate(posts.map((create) => ({ create })));
  const query = '*[_type == "post" && (!defined(at) || at < now())] | order(n desc)[0].n';
  const plain = '*[_type == "post"] | order(n desc)[0].n';
  expect(await anonymous.fetch(plain)).toBe(99);

  const at = new Date(Date.now() + 300).toISOString();
  await client.create({ _id: 'drafts.new', _type: 'post', n: 200 });
  await client.create({ _id: 'soon', _type: 'post', n: 100, at });
  expect(await client.fetch(plain, {}, { perspective: 'drafts' })).toBe(200);
  expect(await anonymous.fetch(plain)).toBe(100);
  await expect.poll(() => anonymous.fetch(query), { timeout: 10_000 }).toBe(100);
});
