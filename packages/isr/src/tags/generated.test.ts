// Queries from GROQ's grammar against random changes, with groq-js as the judge of what is stale.
// LONG=1 runs many more, and SEED=n other ones.
import * as fc from 'fast-check';
import { evaluate, parse } from 'groq-js';
import { expect, test } from 'vitest';
import { changeTags } from './change.ts';
import { Dependencies } from './dependencies.ts';
import { print } from './print.ts';

const seed = Number(process.env.SEED ?? 1);
const queryCount = process.env.LONG ? 4000 : 200;
const changesEach = 50;

let state = seed + 1;
/** A seeded number below `count`. */
const pick = (count) => (state = (state * 48_271) % 2_147_483_647) % count;

const params = {
  ...{ to: { _ref: 'a' }, list: [{ _ref: 'b' }, { _ref: 'd' }] },
  ...{ id: 'a', ids: ['b', 'c'], slug: 'x', slugs: ['x', 'y'], none: null },
  ...{ field: 'title', link: 'author', start: 'ti', n: 1, last: -1 },
};

// `<name>` is a rule, `<name+>` one to three of it. The first choice of each leads to an end.
const grammar = {
  query: [
    ...['<documents>', '<documents>{<field+>}', '<document>{<field+>}', '<value>'],
    ...['*[_id == $id][0]{<field+>}', '*[_id in $ids]{<field+>}', '{"a": <query>, "b": <query>}'],
    '*[_id in $ids]{"a": author->{"b": <joined>}, "c": count(*[<type> && <exists>])}',
    ...['<documents><name>', '*[_id in $ids]{"a": <list><name>}', '<documents>[$field]'],
  ],
  joined: ['count(*[<type> && rank == ^.rank])', 'slug{"a": ^.title}', '<documents>._id'],
  exists: ['defined(author->{missing})', 'defined(<reference>->{<field>})', '<test>'],
  documents: [
    ...['*[<type>]', '*[<type> && <test>]', '*[<lookup>]', '*[<type> && <lookup>]', '*[<test>]'],
    ...['*[<lookup> && <test>]', '*', '<documents>[<test>]', '<documents><slice>', '(<documents>)'],
    ...['<documents> | order(<key+>)', '<documents> | order(<key>)<slice>'],
    '*[<type> && references(<ids>)] | order(<key>)<slice>',
    '*[<type>] | order(<key>)[0...2][<lookup>]',
  ],
  document: ['<documents><index>', '<documents> | order(<key>)[0]', '<reference>->'],
  type: ['_type == "post"', '"author" == _type', '_type in ["post", "author"]'],
  lookup: [
    ...['_id == $id', '_id in <ids>', '_id == ^.author._ref', 'references(<ids>)'],
    ...['slug.current == $slug', 'slug.current in $slugs', 'slug.current == ^.slug.current'],
    ...['slug.current == ^._id', 'slug.current == $none', 'references($id, <ids>)'],
  ],
  ids: [
    '$ids',
    ...['$to._ref', '[$to._ref, $none._ref]', '$list[]._ref'],
    '[$id, "d"]',
    '^._id',
    '^.tags[]._ref',
    '^.^._id',
    '^.author->tags[]._ref',
    '<list>._id',
    '^.tags[_ref != ^._id]._ref',
  ],
  test: [
    ...['rank > 0', '<type>', '<lookup>', '<scalar> == <scalar>', 'rank < ^.rank', '!(<test>)'],
    ...['(<test> || <test>)', '<test> && <test>', 'defined(<value>)', '<scalar> in <values>'],
    ...['title match "x*"', 'rank in 1..2', 'array::intersects(<values>, <values>)'],
    ...['count(<list>) > 1', '_id != ^._id', '@->rank == 1', '_id in path("*")'],
  ],
  key: ['rank', 'title desc', '_id desc', '<scalar>', '(<scalar>) desc'],
  slice: ['[0...2]', '[0..$n]', '[1..$last]', '[0...1]', '[0...1000]', '[]'],
  index: ['[0]', '[1]', '[$n]', '[-1]'],
  reference: [
    'author',
    'tags<index>',
    '^.author',
    '@',
    '@[$link]',
    '<object>.author',
    'coalesce(author, tags[0])',
    'quotes[0].by',
  ],
  references: [
    'tags[]',
    'tags[<test>]',
    'quotes[].by',
    '<object>.tags[]',
    '<list>.author',
    '<list>.tags[]',
    'quotes[].tags<slice>',
  ],
  object: [
    ...['author->', '<document>', '@', '^', '^.^', '<object>{<field+>}', '<list><index>'],
    ...['(<object>)', '{<field+>}', 'coalesce(<object>, <object>)', '<object> + <object>'],
    ...['select(<test> => <object>, <object>)', 'f::card(<object>)', 'f::follow(<reference>)'],
  ],
  list: [
    ...['quotes[]', '<documents>', '<references>->', '<list>{<field+>}', '<list>[<test>]'],
    ...['<list>{<field+>}<slice>', 'quotes{<field+>}<slice>', '(<list>)<slice>', '(<list>)[]'],
    ...[
      '<list> | order(<key>)',
      '[<object>, ...<list>]',
      '(<list> + <list>)[]',
      '<object>.quotes[]',
    ],
    ...['array::compact(<list>)[]', 'f::cards(<list>)', 'f::followAll(<references>)'],
  ],
  name: [
    '.title',
    '.rank',
    '._id',
    '._type',
    '.slug.current',
    '[$field]',
    '["rank"]',
    '[$start + "tle"]',
    '.by->title',
  ],
  scalar: [
    ...['title', 'rank', 'slug.current', '^.rank', '$slug', '<object><name>', '<reference>-><own>'],
    ...[
      'count(<list>)',
      'count(<documents>)',
      'coalesce(<scalar>, <scalar>)',
      '-rank',
      'by->title',
    ],
    ...['select(<test> => <scalar>, <test> => <scalar>, <scalar>)', 'math::sum(<list>.rank)'],
    ...['(<scalar> + <scalar>)', 'array::join(<values>, ";")', 'length(<values>)'],
  ],
  own: ['title', 'rank', 'slug', '_type'],
  values: [
    'tags[]._ref',
    '<list><name>',
    '<references>-><own>',
    'array::unique(<values>)',
    '[<scalar+>]',
  ],
  value: [
    '<scalar>',
    '<object>',
    '<list>',
    '<values>',
    '(<test>)',
    '<object><step><step><step>',
    '<list><step><step>',
  ],
  step: [
    '.author',
    '.tags',
    '.quotes',
    '.by',
    '->',
    '<name>',
    '<slice>',
    '<index>',
    '[<test>]',
    '{<field+>}',
    ' | order(<key>)',
    ' | score(title match "x")',
  ],
  field: [
    ...[
      '<own>',
      '<own>',
      '...',
      '"a": <value>',
      '"b": <list>',
      '"rank": <scalar>',
      '...(<object>)',
    ],
    ...['"author": <reference>', 'author->{<field+>}', 'tags[]->{<field+>}', 'quotes[]{<field+>}'],
    ...['<test> => {<field+>}', '"by": by->{<field+>}', '"c": <documents>{<field+>}<slice>'],
  ],
};
const functions = `
  fn f::card($it) = $it{ title, "by": author->title, "note": "a;b" };
  fn f::follow($it) = $it->{ slug, author };
  fn f::cards($it) = $it[]{ rank, tags, "by": f::follow(by) }; // Not the end;
  fn f::followAll($it) = $it[]->{ title, "first": *[_type == "author"][0].rank };`;

function expand(rule, depth = 0) {
  const choices = grammar[rule];
  const choice = choices[pick(8) < depth ? 0 : pick(choices.length)];
  return choice.replace(/<(\w+)(\+?)>/g, (_, name, many) =>
    Array.from({ length: many ? 1 + pick(3) : 1 }, () => expand(name, depth + 1)).join(', '),
  );
}

const ids = ['a', 'b', 'c', 'd', 'e'];
const optional = (value) => fc.option(value, { freq: 6, nil: undefined });
const reference = fc.record({ _ref: fc.constantFrom(...ids) });
const references = fc.array(reference, { maxLength: 3 });
const fields = {
  _type: fc.constantFrom('post', 'post', 'author', 'other'),
  title: optional(fc.constantFrom('x', 'y', 'z')),
  rank: optional(fc.nat(2)),
  slug: optional(fc.record({ current: fc.constantFrom('x', 'y', 'z') })),
  author: optional(reference),
  tags: optional(references),
  quotes: fc.array(fc.record({ by: reference, rank: fc.nat(2), tags: references }), {
    maxLength: 2,
  }),
};
const documents = await fc.sample(fc.record(fields), { seed, numRuns: 1000, unbiased: true });

const plain = (value) => JSON.parse(JSON.stringify(value));
const run = async (tree, dataset) => plain(await (await evaluate(tree, { dataset, params })).get());

/** Mostly an edit of one field, which has the fewest tags. */
function change(before, _id) {
  const other = documents[pick(documents.length)];
  if (!before) return plain({ ...other, _id });
  const name = Object.keys(fields)[pick(8)];
  return name ? plain({ ...before, [name]: other[name] }) : null;
}

test(
  `no change leaves a generated query stale (seed ${seed})`,
  { timeout: 3_600_000 },
  async () => {
    const seen = new Set();
    const counts = { queries: 0, wide: 0, changes: 0, altered: 0, kept: 0 };

    while (counts.queries < queryCount) {
      const text = expand('query');
      // Each `*` multiplies the time that a query takes.
      if (seen.has(text) || text.split('*[').length > 5) continue;
      seen.add(text);
      const query = text.includes('f::') ? functions + text : text;
      let dataset = ids.map((_id) => change(null, _id));
      let tree, current;
      try {
        tree = parse(query, { params });
        current = await run(tree, dataset);
      } catch {
        continue; // The grammar also gives some text that groq-js refuses.
      }

      const client = { fetch: (text) => run(parse(text, { params }), dataset) };
      const render = async () => {
        const dependencies = new Dependencies();
        expect(await dependencies.fetch(client, query, params), query).toEqual(current);
        return dependencies.list();
      };
      let tags = await render();
      // These cannot be stale, so they do not count.
      if (tags.includes('any-change')) {
        counts.wide++;
        continue;
      }
      counts.queries++;
      expect(await client.fetch(print(tree)), query).toEqual(current);

      for (let step = 0; step < changesEach; step++) {
        const [old, cached, _id] = [dataset, current, ids[pick(ids.length)]];
        const before = old.find((document) => document._id === _id) ?? null;
        let after = before;
        while (JSON.stringify(after) === JSON.stringify(before)) after = change(before, _id);
        dataset = ids.flatMap((id) => (id === _id ? after : old.find((d) => d._id === id)) ?? []);
        current = await run(tree, dataset);

        const isAltered = JSON.stringify(current) !== JSON.stringify(cached);
        const isPurged = changeTags({ before, after }).some((tag) => tags.includes(tag));
        if (isAltered && !isPurged) {
          expect.fail(`Stale: ${text}\n${JSON.stringify({ tags, before, after, old })}`);
        }
        if (isPurged) tags = await render();
        counts.changes++;
        counts.altered += Number(isAltered);
        counts.kept += Number(!isPurged);
      }
    }

    if (process.env.LONG) console.log(counts);
    // Purging everything would pass too, and so would queries whose result never changes.
    expect(counts.wide).toBeLessThan(counts.queries / 3);
    expect(counts.kept).toBeGreaterThan(counts.changes / 5);
    expect(counts.altered).toBeGreaterThan(counts.changes / 10);
  },
);
