import { expect, test } from 'vitest';
import { isSameMove, maxPages, planMove } from './plan.ts';

const at = (_id, slug, language = 'fi') => ({
  _id,
  _rev: '1',
  _type: 'guide',
  slug,
  language,
  title: _id,
});
const plan = (versions, to) => planMove(versions, 'a', to, (slug) => !slug.includes('api'));
const moves = (versions, to) =>
  Object.fromEntries(plan(versions, to).steps.map(({ version, to }) => [version._id, to]));

test('a page takes along all that is under it in its language, in every version', () => {
  const versions = [
    ...[at('a', 'a'), at('drafts.a', 'a'), at('deep', 'a/gap/deep'), at('drafts.new', 'a/new')],
    ...[at('leaving', 'a/leaving'), at('drafts.leaving', 'leaving')],
    ...[at('coming', 'coming'), at('drafts.coming', 'a/coming'), at('versions.r.later', 'a/later')],
    ...[at('ab', 'ab/c'), at('swedish', 'a/b', 'sv'), at('swedish-x', 'x', 'sv')],
  ];
  expect(moves(versions, 'x')).toEqual({
    a: 'x',
    'drafts.a': 'x',
    deep: 'x/gap/deep',
    'drafts.new': 'x/new',
    leaving: 'x/leaving',
    'drafts.coming': 'x/coming',
    'versions.r.later': 'x/later',
  });
});

test("what is under the draft's new slug comes too, unless that slug is another page's", () => {
  const versions = [at('a', 'a'), at('drafts.a', 'b'), at('old', 'a/old'), at('new', 'b/new')];
  expect(moves(versions, 'b')).toEqual({ a: 'b', old: 'b/old' });
  expect(moves(versions, 'x')).toMatchObject({ old: 'x/old', new: 'x/new' });
  expect(moves([...versions, at('b', 'b')], 'x')).not.toHaveProperty('new');
});

test('a page may take a slug that the same move frees', () => {
  expect(moves([at('a', 'b/b'), at('child', 'b/b/b')], 'b')).toEqual({ a: 'b', child: 'b/b' });
});

test.each([
  ['b', { kind: 'taken', slug: 'b', title: 'b' }],
  ['claimed', { kind: 'taken', slug: 'claimed', title: 'drafts.b' }],
  ['gap', { kind: 'taken', slug: 'gap/child', title: 'stray' }],
  ['a/child/a', { kind: 'inside' }],
  ['api', { kind: 'reserved', slug: 'api' }],
  ['b/', { kind: 'empty' }],
  ['', { kind: 'empty' }],
  ['a', undefined],
])('nothing moves to "%s"', (to, problem) => {
  const versions = [
    at('a', 'a'),
    at('child', 'a/child'),
    at('b', 'b'),
    at('drafts.b', 'claimed'),
    at('stray', 'gap/child'),
  ];
  expect(plan(versions, to)).toEqual({ steps: [], problem });
});

test('a deleted page and too many pages are refused', () => {
  const children = Array.from({ length: maxPages }, (_, n) => at(`c${n}`, `a/${n}`));
  expect(plan(children, 'x').problem).toEqual({ kind: 'gone' });
  expect(plan([at('a', 'a'), ...children], 'x').problem).toEqual({
    kind: 'tooMany',
    limit: maxPages,
  });
  expect(plan([at('a', 'a'), ...children.slice(1)], 'x').steps).toHaveLength(maxPages);
});

test('an edit leaves a move the same, and a new child does not', () => {
  const stepsWith = (...more) => plan([at('a', 'a'), ...more], 'x').steps;
  expect(isSameMove(stepsWith(), stepsWith(at('drafts.a', 'a')))).toBe(true);
  expect(isSameMove(stepsWith(), stepsWith(at('drafts.b', 'a/b')))).toBe(false);
});
