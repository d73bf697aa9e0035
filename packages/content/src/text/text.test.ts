import { defaultLocale } from '@repo/site';
import { expect, test } from 'vitest';
import { documentMarkdown } from '../outputs/markdown.ts';
import { pageLines } from '../outputs/markdown/page-lines.ts';
import { blockParams } from '../read/block-queries.ts';
import { descriptionOf, hasFacts, summary } from './documents.ts';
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

test("an embedded document's text is no description, but its blocks are, for a page with no text", () => {
  const part = { _type: 'part', about: 'Steel' };
  const guide = (fields) => ({ _type: 'guide', ...fields });
  expect(descriptionOf(guide({ part }))).toBeUndefined();
  expect(descriptionOf(guide({ part: tool }))).toBe('Gently');
  expect(descriptionOf(guide({ part: { ...tool, blocks: [] } }))).toBeUndefined();
});

test("a number or a document's own choice is a fact, and a block's setting is none", () => {
  expect(hasFacts(tool)).toBe(false);
  expect(hasFacts({ ...tool, blocks: [{ ...compare, count: 0 }] })).toBe(true);
  expect(hasFacts({ _type: 'guide', lead: { side: 'left' } })).toBe(true);
});

test('the Markdown has what the page shows besides the text, in its place and once', () => {
  const story = [paragraph('Sold with\na case'), paragraph('Cuts *well*')];
  const blocks = [1, 2].map((n) => ({ _type: 'compare', claim: `Blade ${n}`, count: 770 + n }));
  const html = `<header>Menu</header><main>
    <nav><a href="/">Home</a></nav><span class="badge">Sold</span><h1>Saw</h1>
    <dl><dt>Price :</dt><dd><p>1&nbsp;200 €</p></dd><div><dt>Teeth</dt> <dd>3</dd></div></dl>
    <p>Sold with<br>a <b>case</b></p><p>Cuts *well*</p>
    <h2>Blade 1</h2><p><b>9</b><span>mm &lt;thin></span></p>
    <h2>Blade 2</h2><table><tr><th>Width</th><td>12 mm</td></tr></table>
    <p hidden>771</p><p data-nosnippet>772</p><form><label>Name</label></form>
    <section><h2>Others</h2><ul><li><h3><a href="/axe">Axe</a></h3>80 €</li></ul></section>
  </main><script>{ count: 771 }</script>`;
  const document = { _type: 'tool', label: 'Saw', story, blocks };
  expect(documentMarkdown(document, defaultLocale, pageLines(html)).trim().split('\n\n')).toEqual([
    '# Saw',
    'Sold',
    'Price: 1 200 €',
    'Teeth: 3',
    'Sold with  \na case',
    'Cuts \\*well\\*',
    '## Blade 1',
    '9 mm \\<thin>',
    '## Blade 2',
    'Width · 12 mm',
  ]);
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

test('a summary ends at a word, and in a script without spaces where the room does', () => {
  expect(summary('seven, '.repeat(40))).toBe(`${'seven, '.repeat(21)}seven…`);
  expect(summary(`Lumon ${'頁'.repeat(250)}`)).toBe(`Lumon ${'頁'.repeat(154)}…`);
});
