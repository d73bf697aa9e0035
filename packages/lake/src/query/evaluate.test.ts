// The lake walks queries itself, for its indexes and source maps. groq-js is the reference.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { agree, ours } from './test-queries.ts';

const of = fc.constantFrom;
const id = of('a', 'b', 'c', 'd', 'drafts.a', 'versions.r.a');
const word = of('x', 'y', 'Big lake', 'big.lake', "lake's", '2026-01-02T03:04:05Z', '');
const reference = fc.record({ _ref: id, via: fc.record({ _ref: id }) }, { requiredKeys: ['_ref'] });
const anything = fc.oneof(word, fc.nat(3), fc.boolean(), of(null, [], ['x', 1], [[1], ['x']], {}));
const block = word.map((text) => ({ _type: 'block', children: [{ _type: 'span', text }] }));
const document = fc.record(
  {
    _id: id,
    _type: of('post', 'author', 'system.release'),
    title: word,
    n: fc.nat(3),
    any: anything,
    slug: fc.oneof(fc.record({ current: word }), fc.record({ current: anything }), word),
    author: reference,
    tags: fc.array(reference, { maxLength: 3 }),
    body: fc.array(block, { maxLength: 2 }),
  },
  { requiredKeys: ['_id', '_type'] },
);
const datasets = fc
  .uniqueArray(document, { selector: (doc) => doc._id, minLength: 2, maxLength: 5 })
  .map((docs) => structuredClone(docs).sort((a, b) => (a._id < b._id ? -1 : 1)));

const words = (text) => of(...text.trim().split(/\s+/));
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? of(part) : part)))
    .map((texts) => texts.join(' '));

const operand = words(`_id _type title n any slug slug.current author._ref author->title tags[]._ref
  tags[]->n tags[0] tags[-1]._ref any[0] any[] missing ^._id ^.author._ref ^.tags[]._ref @ $slug $ids
  $n $none "a" "post" "x" 2 true null ["post","author"] dateTime(title) pt::text(body) count(tags)`);
const indexed = joined(
  words('_id _type slug.current'),
  words('== in !='),
  words(`"a" "post" $slug $ids $none $n ["x",1] ["post","author"] ^._id ^.author._ref
    ^.tags[]._ref path("drafts.**") *[n>1]._id author._ref title`),
);
const pattern = words(
  `"lake" "LAK*" "*ake" "b*e" "big.lake" "lake's" "s" "x" ["big","lake"] "*" $none`,
);
const { query } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    operand,
    joined('(', tie('value'), words('+ - * / % ** == != < <= > >= && ||'), tie('value'), ')'),
    joined(words('count( defined( length( string( array::compact( -( +( !('), tie('value'), ')'),
    joined(words('lower( upper( round( math::sum( math::avg( math::max('), tie('value'), ')'),
    joined(
      words('array::join( array::intersects( string::startsWith('),
      operand,
      ',',
      operand,
      ')',
    ),
    joined('array::unique(array::compact(', tie('value'), '))'),
    of('releases::all()[]._id'),
    joined('coalesce(', tie('value'), ',', tie('value'), ')'),
    joined('select(', tie('filter'), '=>', tie('value'), ',', tie('value'), ')'),
    joined('[', tie('value'), ', ...', tie('value'), ']'),
    joined('(', tie('query'), ')'),
  ),
  filter: fc.oneof(
    { maxDepth: 2 },
    indexed,
    joined(tie('value'), words('== != <'), tie('value')),
    // After `in`, the parser takes a bracket for the start of a range.
    joined(tie('value'), 'in coalesce(', tie('value'), ')'),
    joined(operand, 'in', words('0..2 1...3 "a".."x"')),
    joined(words('title any [title,any] body[].children[].text'), 'match', pattern),
    joined(words('sanity::versionOf( sanity::partOfRelease('), words('"a" "r" ^._id $ids'), ')'),
    joined('references(', words('"a" $ids ^._id author._ref $none *[n>1]._id'), ')'),
    joined('(', tie('filter'), words('&& ||'), tie('filter'), ')'),
    joined('!(', tie('filter'), ')'),
  ),
  query: joined(
    '*[',
    tie('filter'),
    ']',
    fc.oneof(of(''), joined('| order(', operand, words('asc desc'), ', _id desc)')),
    of('', '', '[0]', '[-1]', '[0...2]', '[1..-1]', '[-2..5]', '[n > 0]'),
    fc.oneof(
      of('', '._id', '.author->', '.tags[]->title', '.tags[]'),
      joined('{_id, "v":', tie('value'), '}'),
      joined('{...author->,', tie('filter'), '=> {title, "v":', tie('value'), '}}'),
    ),
  ),
}));

test('random queries on random documents give what groq-js gives', async () => {
  await fc.assert(fc.asyncProperty(query, datasets, agree), { seed: 1, numRuns: 1500 });
});

test.each([
  '*[_type == "author"]{_id, "posts": count(*[_type == "post" && references(^._id)])}',
  '*{"peers": *[_type == ^._type]{"same": *[_id == ^.^._id || _id == ^._id]._id}}',
  '*{"tags": tags[]{"of": ^._id, ...@->{title, "outer": ^._ref}}}',
  '*{"known": tags[_ref in *[_type == "post"]._id], "texts": body[].children[].text}',
  '*[sanity::versionOf("a")]._id',
  '[defined(*[_id == "gone"]._id), defined(*[_id == "gone"][0]._id), defined(*[_id == "a"]._id)]',
  '*[n in 1..2 || n in 3...3]._id',
  '*[title match "lak*" || [title, slug.current] match ["X"]]._id',
  '*[title match "big lake" && !(title match "lak")]._id',
  '* | score(title match "lake", boost(n > 1, 3)) | order(_id) [_score > 0]._id',
  '{"sum": math::sum(*[].n), "types": array::unique(*[]._type), "j": array::join(*[]._id, ",")}',
  '*{"d": dateTime(title) + 60, "u": upper(title), "s": string::split(title, " "), "r": round(n / 3, 1)}',
  'fn my::card($p) = $p->{_id, "n": count(tags)}; *{"card": my::card(author)}',
  '*{"merged": slug + author, "p": n ** 2 % 3}',
])('%s gives what groq-js gives', async (text) => {
  const property = fc.asyncProperty(datasets, (dataset) => agree(text, dataset));
  await fc.assert(property, { seed: 2, numRuns: 25 });
});

test('text::query(), which groq-js lacks, finds words, prefixes and phrases, and excludes', () => {
  const dataset = [
    { _id: 'a', _type: 'post', title: 'Größe of the lake, ding.dong' },
    { _id: 'b', _type: 'post', body: [{ children: [{ text: 'The lake of fire' }] }] },
  ];
  const search = (text) => ours(`*[@ match text::query(${JSON.stringify(text)})]._id`, dataset);
  expect(['LAKE', 'grö*', '"lake of"', 'lake -fire', 'post', '"ding dong"'].map(search)).toEqual([
    ['a', 'b'],
    ['a'],
    ['b'],
    ['a'],
    [],
    [],
  ]);
});

test('a long selection is shared only between documents that ask for the same', async () => {
  const posts = Array.from({ length: 150 }, (_, n) => ({
    _id: `p${100 + n}`,
    _type: 'post',
    n,
    tags: [{ _ref: `t${n % 2}` }],
  }));
  for (const filter of [
    'references(^.tags[]._ref)',
    'n > ^.n',
    '!(n in [^.n, n + 1])',
    'count(tags[^.n > 9]) > 0',
  ]) {
    await agree(
      `*[n < 4]{ "top": *[${filter}] | order(n desc)[0]._id, "all": count(*[${filter}]) }`,
      posts,
    );
  }
});
