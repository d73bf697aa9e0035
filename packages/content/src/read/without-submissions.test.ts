import { evaluate, parse } from 'groq-js';
import { expect, test } from 'vitest';
import { withoutSubmissions } from './without-submissions.ts';

const content = [
  { _id: 'a', _type: 'page', n: 2, in: 3, title: '*[', tags: ['x'] },
  { _id: 'b', _type: 'page', n: 3, in: 4, title: 'b', other: { _ref: 'a' } },
];
const planted = { _id: 'submission.x', _type: 'page', n: 5, title: 'secret', other: { _ref: 'a' } };
const params = { id: planted._id, last: 2, field: 'title' };
const run = async (query, dataset) =>
  (await evaluate(parse(query, { params }), { dataset, params })).get();

test.each([
  '*',
  '*[]',
  '*[-1]',
  '*[0..$last]',
  '*[$field]',
  '*["title"]',
  '*.title',
  '*{title}',
  '* | order(n desc)[0]',
  '*[_id == $id][0]',
  '*[$id == _id]',
  '*[(n > 2)]',
  '*[n == 2 || n == 5]',
  '* [ !defined(tags[0]) ] [-1] { title }',
  '*[n > 2 // ] "\n]',
  "// it's *\n*[title != \"*[\" && title != '\\']']",
  '* // all\n[n > 2]',
  'count(*) * count(*[n > 0]) ** 2',
  '2*count(*)',
  '2 ** count(*)',
  '*[n * 2 > 5]{ "a": in * n, "b": (n) * [2][0], "c": other->n * 2, "d": @.in * 2 }',
  '$id in *._id',
  '$id in*[n > 0]._id',
  '*[_id == "a"]{ "by": *[references(^._id)].title }',
  '*[n > count(*[n > 2]) * 2 - 2]',
  '[...*, ...*[n > 2]]',
  '{ ...*[-1], "all": * }',
  'select(true => *)',
  '*[n > 0].title match "secret"',
  'fn my::all($x) = $x{ "all": *[n > 0] }; my::all({})',
])('%j gives what it would if there were no submission, schedule or share link', async (query) => {
  const all = [
    ...content,
    ...['schedule.x', 'shareLink.x'].map((_id) => ({ ...planted, _id })),
    planted,
  ];
  const expected = await run(query, content);
  expect(await run(query, all)).not.toEqual(expected);
  expect(await run(withoutSubmissions(query), all)).toEqual(expected);
});
