// Each operator and function on every kind of value. groq-js is the reference, except where it
// departs from the GROQ specification or from Sanity's conformance suite, groq-test-suite.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { agree, ours, theirs } from './test-queries.ts';

const values =
  `null true false 0 2 -1.5 "" "a" "B" "a,b" "2026-01-02T03:04:05+01:00" [] [1,2] ["a",null]
  [["a"]] {} {"a":1} dateTime("2026-01-02T02:04:05Z") [dateTime("2026-01-02T02:04:05Z")]`.split(
    /\s+/,
  );

const binary = '== != < <= > >= + - * / % ** && || match'.split(' ').map((op) => `(A) ${op} (B)`);
const calls = (names, args) => names.split(/\s+/).map((name) => `${name}(${args})`);

test.each([
  ...binary,
  ...['A in coalesce(B)', 'A in B..2', 'A in "B"...B', 'select(A => B, 1)', '[A, ...B]'],
  ...['!(A)', '-(A)', '+(A)', '(A)[]', '(A)[-1]', '(A)[0..-2]', '(A)[@ == B]', '(A).a', '(A){a}'],
  ...[
    '{...A, "b": B}',
    '[A, B] | order(@ desc)',
    'A in path("*")',
    '{"_ref": "a"}{"r": references(A)}',
  ],
  ...calls('coalesce round array::join array::intersects string::split string::startsWith', 'A, B'),
  ...calls(
    `count dateTime defined length lower upper round string path pt::text array::compact
    array::unique math::min math::max math::sum math::avg string::lower string::upper`,
    'A',
  ),
])('%s gives what groq-js gives, for any values', async (shape) => {
  const fill = (a, b) => shape.replace(/(?<!")\b[AB]\b/g, (name) => (name === 'A' ? a : b));
  for (const a of values) await agree(`[${values.map((b) => fill(a, b))}]`);
});

test('array::unique() keeps the first of equal values, and null is one', async () => {
  const lists = fc.array(fc.constantFrom(null, 1, '1', true, 'true', 0, ''));
  const property = fc.property(lists, (list) => {
    expect(ours(`array::unique(${JSON.stringify(list)})`)).toEqual([...new Set(list)]);
  });
  await fc.assert(property, { seed: 3 });
});

test('a path is in another when its text is', async () => {
  const paths = (...parts) =>
    fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 3 }).map((p) => p.join('.'));
  // groq-js takes a dot for any character, which only shows with longer parts or an inner `**`.
  const patterns = paths('a', 'b', '*').chain((start) => fc.constantFrom(start, `${start}.**`));
  const property = fc.asyncProperty(paths('a', 'b'), patterns, async (a, b) => {
    expect(ours(`path("${a}") in path("${b}")`)).toBe(await theirs(`"${a}" in path("${b}")`));
  });
  await fc.assert(property, { seed: 4 });
});

test.each([
  ['"draftsman" in path("drafts.**")', false],
  ['["a.b" in path("**.**.b"), "a.a.a.b" in path("**.**.b")]', [false, true]],
  ['"a-b" in path("a.b")', false],
  ['"a.b" in path(path("a.*"))', true],
  [
    '[path("a") == path("a"), path("a") != path("b"), path("a") in [path("a")]]',
    [true, true, true],
  ],
  [
    'count(array::unique([dateTime("2026-01-01T01:00:00+01:00"), dateTime("2026-01-01T00:00:00Z")]))',
    1,
  ],
  ['array::unique([{}, {}, [1], [1]])', [{}, {}, [1], [1]]],
  ['[dateTime("2026-13-01T00:00:00Z"), dateTime("2026-02-30T00:00:00Z")]', [null, null]],
  ['dateTime("2026-01-01T00:00:00Z") + 1e20', null],
  ['["😀" > "～", "～" in "a".."😀"]', [true, true]],
  ['["😀", "～", "a"] | order(@)', ['a', '～', '😀']],
  ['([{"n": 1}, {"n": 2}] | score(!boost(n == 1, 2)))[0].n', 2],
  ['([{"n": 1}] | score(boost(n == 1, -2)))[0]._score', 0],
])('%s is %j, as GROQ defines it', (query, result) => {
  expect(ours(query)).toEqual(result);
});

test.each([
  [
    'ding.dong',
    ['ding.dong', 'DING*', 'ding.*', '*.dong', 'd*g', '*g.d*'],
    ['ding dong', 'ding', 'dong*', 'dingdong'],
  ],
  ['ding dong.', ['dong', 'dong ding.', 'ding-dong'], ['ding.dong', 'dong.*', 'ding*dong']],
  ["l'été, l’hiver", ["L'ÉTÉ", '*été', 'l’h*'], ['été', 'hiver', "l'ete", 'l']],
  ["'quoted' ...and so..on", ['quoted', 'and', 'so', 'on'], ['so.on']],
  ['v3.14 snake_case', ['v3.14', 'snake_case'], ['14', 'v3x14', 'snake']],
])('match keeps inner dots and apostrophes in the words of %j', (text, found, missed) => {
  const matches = (pattern) => ours(`${JSON.stringify(text)} match ${JSON.stringify(pattern)}`);
  expect([...found, ...missed].filter(matches)).toEqual(found);
});

test.each([
  'diff::changedAny({}, {}, (a, b))',
  'diff::changedOnly({}, {}, anywhere(a))',
  'delta::changedAny(a)',
  'delta::operation()',
  'before()',
  'geo(a)',
  'geo::distance(a, b)',
  'documents::get(a)',
  'media::aspect(a, "b")',
  'text::semanticSimilarity("a")',
  'user::attributes()',
  'array::flatten(a)',
  'made::up()',
  'constructor()',
])('%s gives an error that names it, even if no document reaches it', (call) => {
  const message = `The local lake has no function ${call.split('(')[0]}()`;
  expect(() => ours(`*[_type == "none"]{"a": ${call}}`)).toThrow(message);
});

test('a pipe function that does not exist is named too', () => {
  expect(() => ours('* | shuffle()')).toThrow('no function shuffle()');
  expect(() => ours('* | toString()')).toThrow('no function toString()');
});
