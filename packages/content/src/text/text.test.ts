import { defaultLocale } from '@repo/site';
import { expect, test } from 'vitest';
import { documentMarkdown } from '../outputs/markdown.ts';
import { blockParams } from '../read/block-queries.ts';
import { descriptionOf } from './documents.ts';
import { takesMarks } from './marks.ts';
import { paragraph } from './test-text.ts';

const before = { alt: 'Rust', caption: 'Before', asset: { _id: 'image-a-10x10-png' } };
const step = {
  name: 'Sand',
  how: [paragraph('Gently')],
  go: { label: 'More', href: 'https://a.b' },
};
const compare = { _type: 'compare', claim: 'Like new', side: 'left', before, steps: [step] };
const tool = {
  _type: 'tool',
  label: 'Saw',
  notes: 'Private',
  blocks: [compare, { _type: 'retired', claim: 'Old' }],
  part: { _type: 'part', about: 'Steel' },
};

test("the Markdown has all reader's text by its type, and nothing else", () => {
  expect(documentMarkdown(tool, defaultLocale).trim().split('\n\n')).toEqual([
    '# Saw',
    '## Like new',
    expect.stringMatching(/^!\[Rust\]\(https:.*a-10x10\.png/),
    'Before',
    '### Sand',
    'Gently',
    '[More](https://a.b)',
    'Steel',
  ]);
});

test('a description is the first running text', () => {
  expect(descriptionOf(tool)).toBe('Gently');
});

test('of a type whose route does not say `text`, only the title is used', () => {
  const person = { _type: 'person', name: 'Desk', phone: '555' };
  expect(documentMarkdown(person, defaultLocale)).toBe('# Desk\n');
  expect(descriptionOf(person)).toBeUndefined();
});

const inCompare = ['blocks', { type: 'compare' }];
test.each([
  [['label'], true],
  [['notes'], false],
  [['unknown'], false],
  [[...inCompare, 'before', 'caption'], true],
  [[...inCompare, 'before', 'alt'], false],
  [[...inCompare, 'steps', {}, 'how', {}, 'children', {}, 'text'], true],
  [[...inCompare, 'steps', {}, 'go', 'label'], true],
  [[...inCompare, 'steps', {}, 'go', 'href'], false],
  [[...inCompare, 'side'], false],
  [['blocks', { type: 'badge' }, 'side'], true],
  [['blocks', {}, 'side'], false],
  [['story', { type: 'code' }, 'code'], false],
  [['story', { type: 'table' }, 'rows', {}, 'cells', {}], true],
])('click-to-edit marks at %j: %s', (path, expected) => {
  expect(takesMarks({ type: 'tool', path })).toBe(expected);
});

test("a block's query gets the values that it names, without marks", () => {
  const block = { ...compare, claim: 'New\u200b\u200c\u200d\ufeff', count: 2 };
  expect(blockParams(block, '*[a == $claim && references($maker._ref)][0...$count]')).toEqual({
    claim: 'New',
    maker: null,
    count: 2,
  });
});

test.each([
  [undefined, 3],
  [2.5, 2],
  [-1, 0],
  ['many', 0],
])('a count of %s slices to %s', (count, expected) => {
  expect(blockParams({ _type: 'compare', count }, '*[0...$count]')).toEqual({ count: expected });
});
