import { expect, test } from 'vitest';
import { changesIn } from './changes.ts';

const field = (name, title, more) => ({ name, type: { title, ...more } });
const hero = {
  name: 'hero',
  title: 'Hero',
  jsonType: 'object',
  fields: [field('heading', 'Heading')],
};
const type = {
  jsonType: 'object',
  fields: [
    field('slug', 'Slug'),
    field('by', 'Author'),
    field('blocks', 'Blocks', { jsonType: 'array', of: [hero] }),
  ],
};
const block = (_key, heading) => ({ _key, _type: 'hero', heading });
const text = (words, marks = []) => ({
  _key: 'p',
  _type: 'block',
  children: [{ _key: 's', text: words, marks }],
});
const long = 'word '.repeat(40);

test.each([
  [{ _rev: 'a', by: { _ref: 'x', _weak: true } }, { _rev: 'b', by: { _ref: 'x' } }, []],
  [{ slug: { current: 'a' } }, { slug: { current: 'b' } }, ['Slug changed a b']],
  [{ by: { _ref: 'x' } }, { by: { _ref: 'y' } }, ['Author changed']],
  [{ by: { _ref: 'x' } }, {}, ['Author removed']],
  [{}, { blocks: [block('a', 'Hi')] }, ['Blocks,Hero added Hi']],
  [
    { blocks: [block('a', 'Hi'), block('b', 'Bye')] },
    { blocks: [block('b', 'Bye'), block('a', 'Hello')] },
    ['Blocks,Hero,Heading changed Hi Hello', 'Blocks reordered'],
  ],
  [{ blocks: [text('a')] }, { blocks: [text('a', ['em'])] }, ['Blocks changed']],
  [
    { blocks: [text(`${long}old`)] },
    { blocks: [text(`${long}new`)] },
    [`Blocks changed …${long.slice(-40)}old …${long.slice(-40)}new`],
  ],
])('from %j to %j', (published, draft, expected) => {
  const lines = changesIn(published, draft, type).map(({ place, kind, before, after }) =>
    [place, kind, before, after].filter(Boolean).join(' '),
  );
  expect(lines).toEqual(expected);
});
