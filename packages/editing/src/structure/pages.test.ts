import { expect, test } from 'vitest';
import { pagesOf, treeOf } from './pages.ts';

const at = (_id, slug, title = _id) => ({
  _id,
  _rev: '1',
  _type: 'guide',
  slug,
  language: 'fi',
  title,
});
const outline = (branches) =>
  branches.map(({ page, children }) => (children.length ? [page.id, outline(children)] : page.id));

test('a page shows once, as its draft', () => {
  const versions = [
    at('a', 'a'),
    at('drafts.a', 'new'),
    at('b', 'b'),
    at('drafts.c', 'c'),
    at('versions.r.d', 'd'),
  ];
  expect(pagesOf(versions).map(({ id, slug, status }) => `${id} ${slug} ${status}`)).toEqual([
    'a new edited',
    'b b published',
    'c c draft',
    'd d draft',
  ]);
});

test('pages go under the closest page above them, by title, after the home page', () => {
  const pages = pagesOf([
    at('ten', 'a/10', 'Part 10'),
    at('two', 'a/2', 'Part 2'),
    at('deep', 'a/2/gap/deep'),
    at('drafts.0-rival', 'a', 'A'),
    at('a', 'a', 'A page'),
    at('ab', 'ab'),
    at('lost', 'nowhere/lost'),
    at('new', ''),
    at('start', 'start'),
  ]);
  expect(outline(treeOf(pages, ['start']))).toEqual([
    'start',
    '0-rival',
    ['a', [['two', ['deep']], 'ten']],
    'ab',
    'lost',
    'new',
  ]);
});
