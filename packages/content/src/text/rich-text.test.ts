import { defaultLocale } from '@repo/site';
import * as fc from 'fast-check';
import markdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { documentMarkdown } from '../outputs/markdown.ts';
import { ready } from '../read/ready.ts';

const markDefs = [
  { _key: 'a', _type: 'link', href: 'www.example.org/a_(b)' },
  { _key: 'b', _type: 'link', href: 'https://example.org/b' },
  { _key: 'gone', _type: 'internalLink', target: null },
];
const hrefs = { a: 'https://www.example.org/a_(b)', b: 'https://example.org/b' };
const span = (text, ...marks) => ({ _type: 'span', text, marks });
const block = (children, more = {}) => ({
  _type: 'block',
  style: 'normal',
  markDefs,
  children,
  ...more,
});
const item = (text, level, listItem = 'number') => block([span(text)], { listItem, level });

const prepare = (story) => ready({ _type: 'tool', label: 'T', story }, defaultLocale).value;
const markdownOf = (...story) => documentMarkdown(prepare(story), defaultLocale).slice(5).trimEnd();
const parser = markdownIt({ html: true });

// Both sides are read into one form: each visible character, with all that is around it.
const tags = {
  strong: 'strong',
  em: 'em',
  code: 'code',
  underline: 'u',
  'strike-through': 's',
  bullet: 'ul',
  number: 'ol',
};
function collector() {
  const found = [];
  let gap = '';
  return {
    found,
    end: () => (gap = '¶'),
    add(text, around) {
      for (const character of text) {
        if (/\S/.test(character)) {
          found.push(`${gap}${character} ${around.toSorted()}`);
          gap = '';
        } else if (gap !== '¶') gap = character === '\n' ? `${gap.trim()}⏎` : gap || ' ';
      }
    },
  };
}

function readPage(story) {
  const { found, add, end } = collector();
  function visit(node, around, number) {
    if (node._type === 'span' || node._type === 'br') return add(node.text ?? '\n', around);
    const isItem = node.mark === 'item';
    if (node._type === 'block' || isItem) end();
    const own = isItem
      ? `li${around.filter((tag) => tag.startsWith('li')).length}:${number}`
      : (node.value?.href ?? tags[node.mark] ?? (!node.listItem && node.style));
    const inside = own && own !== 'normal' ? [...around, own] : around;
    const children = node.nodes ?? node.children;
    children.forEach((child, index) => visit(child, inside, node.mark === 'number' && index + 1));
  }
  for (const node of story) visit(node, []);
  return found;
}

function readMarkdown(markdown) {
  const { found, add, end } = collector();
  const around = [];
  const counts = [];
  for (const token of parser.parse(markdown, {}).flatMap((each) => each.children ?? each)) {
    const { type, tag, nesting, content } = token;
    if (token.block) end();
    if (/^[ou]l$/.test(tag) && nesting < 0) counts.pop();
    if (/^[ou]l$/.test(tag) && nesting > 0)
      counts.push(tag === 'ol' && +(token.attrGet('start') ?? 1));
    if (tag === 'p' || content.startsWith('<!-- -->')) continue;
    if (nesting < 0 || (type === 'html_inline' && content === '</u>')) around.pop();
    else if (tag === 'li')
      around.push(`li${counts.length - 1}:${counts.at(-1) && counts[counts.length - 1]++}`);
    else if (nesting > 0) around.push(token.attrGet('href') ?? tag);
    else if (type === 'html_inline' && content === '<u>') around.push('u');
    else if (type === 'hardbreak' || (type === 'html_inline' && content === '<br>'))
      add('\n', around);
    else add(content, type === 'text' ? around : [...around, tag || type]);
  }
  return found;
}

const words = [
  'word',
  'é',
  '日本',
  '「',
  '1.',
  '2)',
  'a_b',
  '&amp;',
  '<b>',
  '---',
  '~~',
  '😀',
  '](x)',
];
const pieces = [...words, ...' \n\t\u00a0*_`\\[]()!#>-+=|:"&<~,', ' ', ' ', 'word'];
const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 5 });
const marks = fc.subarray(['strong', 'em', 'code', 'underline', 'strike-through', 'unknown']);
const link = fc.constantFrom([], [], [], ['a'], ['b'], ['gone']);
const spans = fc.array(
  fc
    .tuple(
      text,
      fc.oneof(fc.constant([]), fc.constant(['em']), fc.constant(['strong']), marks),
      link,
    )
    .map(([text, marks, link]) => span(text, ...marks, ...link)),
  { maxLength: 6 },
);
const style = fc.constantFrom('normal', 'normal', 'h2', 'blockquote');
const list = fc.record({
  listItem: fc.constantFrom('number', 'bullet'),
  level: fc.integer({ min: 1, max: 4 }),
});
const stories = fc.array(
  fc
    .tuple(spans, style, fc.option(list, { freq: 2 }))
    .map(([children, style, list]) => block(children, { style, ...list })),
  { maxLength: 8 },
);
const runs = { seed: 1, numRuns: 1000 };

test('the page has every character of any rich text, in order and with its marks', async () => {
  await fc.assert(
    fc.property(stories, (story) => {
      const { found, add, end } = collector();
      for (const { children } of story) {
        end();
        for (const { text, marks } of children)
          add(
            text,
            marks.flatMap((mark) => tags[mark] ?? hrefs[mark] ?? []),
          );
      }
      const blockTags = /(?<=[ ,])(li\d:\w+|[ou]l|h2|blockquote)\b,?/g;
      const inline = (line) => line.replace(blockTags, '').replace(/,$/, '');
      expect(readPage(prepare(story).story).map(inline)).toEqual(found);
    }),
    runs,
  );
});

test('the Markdown of any rich text parses back to the text, marks and lists of the page', async () => {
  await fc.assert(
    fc.property(stories, (story) => {
      const markdown = markdownOf(...story);
      expect(readMarkdown(markdown), markdown).toEqual(readPage(prepare(story).story));
    }),
    runs,
  );
});

test('numbered items at levels 1, 3, 2 and 1 are one list with two top items', () => {
  const story = [item('a', 1), item('b', 3), item('c', 2), item('d', 1)];
  const [list, ...others] = prepare(story).story.flatMap(({ nodes }) => nodes);
  expect(others).toEqual([]);
  expect(list.nodes.map(({ nodes }) => nodes[0].text)).toEqual(['a', 'd']);
  expect(markdownOf(...story)).toBe('1. a\n    1. b\n    2. c\n2. d');
});

test('a list under the tenth item stays under it', () => {
  const story = [...Array(10).fill(item('a', 1)), item('b', 2)];
  expect(readMarkdown(markdownOf(...story)).at(-1)).toContain('li0:10,li1:1');
});

test.each([
  [[span('a '), span('bold ', 'strong'), span('b')], 'a **bold** b'],
  [[span('un'), span('believ', 'em'), span('able')], 'un*believ*able'],
  [[span('an '), span('aside', 'em'), span(', snake_case')], 'an _aside_, snake_case'],
  [[span('Go!'), span('here', 'b')], 'Go\\![here](https://example.org/b)'],
  [[span('one\ntwo')], 'one  \ntwo'],
])('marks and breaks are written as people write them: %j', (children, markdown) => {
  expect(markdownOf(block(children))).toBe(markdown);
});

test('text with two links keeps one, as a link cannot hold another', () => {
  const [{ nodes }] = prepare([block([span('x', 'a', 'b')])]).story;
  expect(nodes).toMatchObject([{ mark: 'link', nodes: [{ text: 'x' }] }]);
});

test('a row that is longer than the head of its table loses no cell', () => {
  const rows = [{ cells: ['a'] }, { cells: ['b|c', '*d*'] }];
  expect(parser.render(markdownOf({ _type: 'table', rows }))).toMatch(/>b\|c<[^]*>\*d\*</);
});

test('a video is a link in the Markdown, and a download says what it is', () => {
  const file = {
    url: 'https://cdn.test/a.pdf',
    name: 'Menu 1.pdf',
    size: 1_234_567,
    extension: 'pdf',
  };
  const download = block([span('Menu', 'f')], { markDefs: [{ _key: 'f', _type: 'link', file }] });
  const { facts } = prepare([download]).story[0].markDefs[0].file;
  expect(markdownOf({ _type: 'video', title: 'Tour', url: 'vimeo.com/1' }, download)).toBe(
    `[Tour](https://vimeo.com/1)\n\n[Menu](https://cdn.test/a.pdf?dl=Menu%201.pdf) (${facts})`,
  );
});

test("a text field keeps its editor's lines and paragraphs", () => {
  const part = { _type: 'part', about: 'One\n- two\n\nThree' };
  expect(documentMarkdown({ _type: 'tool', label: 'T', part }, defaultLocale)).toBe(
    '# T\n\nOne  \n\\- two\n\nThree\n',
  );
});
