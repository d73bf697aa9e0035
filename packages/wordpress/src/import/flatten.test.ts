import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { flatten } from './flatten.ts';
import { expandShortcodes } from './shortcodes.ts';

const upload = { url: '/a.png', alt: 'A "cat"', caption: '1 < 2', parent: '' };

function convert(html) {
  const notes = [];
  const note = (...parts) => notes.push(parts.join(': '));
  const pieces = flatten(
    expandShortcodes(html, () => [upload], note),
    note,
  );
  const texts = pieces.map((piece) => piece.runs?.map(({ text }) => text).join('') ?? piece);
  return { pieces, texts, notes };
}

test.each([
  ['a blank line in a classic post', 'One\n\nTwo', ['One', 'Two']],
  ['a blank line with spaces and CRLF', 'One \r\n \r\n<b>Two</b>', ['One', 'Two']],
  ['one line break in a classic post', 'One\nTwo<br>\nThree', ['One\nTwo\nThree']],
  ['line breaks in a block', '<!-- wp:paragraph -->\n<p>One\n\nTwo</p>', ['One Two']],
  ['paragraphs in a list item', '<ul><li><p>a</p><p>b</p></li></ul>', ['a', 'b']],
  ['definitions and divisions', '<dl><dt>a</dt><dd>b</dd></dl><div>c</div>d', ['a', 'b', 'c', 'd']],
  ['spaces between marks', '<b>a</b> <i> b</i>&nbsp;&amp; c', ['a b\u00a0& c']],
  ['paragraphs with no text', '<p>&nbsp;</p>\n\n&nbsp;\n\n<p><br></p>', []],
  ['prose in brackets', 'It were [sic] a [[gallery]]', ['It were [sic] a [gallery]']],
  [
    'code',
    '<pre class="lang-js">\n  a &lt; b\n\n[gallery]</pre>',
    [{ code: '  a < b\n\n[gallery]', language: 'js' }],
  ],
  [
    'a code shortcode',
    '[code lang="html"]<b>x</b>[/code]',
    [{ code: '<b>x</b>', language: 'html' }],
  ],
  [
    'a table',
    '<table><caption>T</caption><tr><th colspan=2>a<tr><td><p>b<p>c<td>d</table>',
    [
      'T',
      {
        rows: [
          ['a', ''],
          ['b c', 'd'],
        ],
      },
    ],
  ],
  [
    'an image in a sentence',
    'a <img src="x.png" alt="X"> b',
    ['a', { src: 'x.png', alt: 'X', caption: '' }, 'b'],
  ],
  [
    'a caption shortcode',
    '[caption id="1"]<img src="x.png"> By <i>me</i>[/caption]',
    [{ src: 'x.png', alt: '', caption: 'By me' }],
  ],
  [
    'a cover',
    '<div style="background-image:url(x.png)">a</div>',
    [{ src: 'x.png', alt: '', caption: '' }, 'a'],
  ],
  ['a gallery', '[gallery ids="4"]', [{ src: '/a.png', alt: 'A "cat"', caption: '1 < 2' }]],
])('converts %s', (_, html, expected) => {
  expect(convert(html).texts).toEqual(expected);
});

test('keeps headings, quotes, nested lists, marks and links', () => {
  const html =
    '<h1>a</h1><h6>b</h6><blockquote><p>c</p></blockquote><ol><li>d<ul><li><a href="/x"><b><em>e';
  const { pieces } = convert(html);
  expect(pieces.map(({ shape }) => Object.values(shape).join(' '))).toEqual([
    'h2',
    'h4',
    'blockquote',
    'normal number 1',
    'normal bullet 2',
  ]);
  expect(pieces[4].runs).toEqual([{ text: 'e', marks: ['strong', 'em'], href: '/x' }]);
});

test.each([
  ['<iframe src="https://v.example/1"></iframe>', ['https://v.example/1'], /^Embeds/],
  ['[embed]https://v.example/1[/embed]', ['https://v.example/1'], /^Embeds/],
  ['[audio mp3="https://v.example/1"][/audio]', ['https://v.example/1'], /^Embeds/],
  ['[contact-form id="3"]', ['[contact-form id="3"]'], /^Shortcodes.*contact-form/],
  ['<script>track()</script>a', ['a'], /^Scripts/],
  ['<!-- wp:latest-posts /-->', [], /latest-posts/],
  ['<figure><img src=" "><figcaption>a</figcaption></figure>', ['a'], /^$/],
  ['<span>'.repeat(20_000) + 'deep', ['deep'], /deep nesting/],
])('reports what has no equivalent, case %#', (html, expected, note) => {
  const { texts, notes } = convert(html);
  expect(texts).toEqual(expected);
  expect(notes.join()).toMatch(note);
});

test('loses no word and repeats none, however the markup is nested', async () => {
  const tags =
    'p div b a li ul blockquote h2 figure figcaption table tr td caption pre dl dd video iframe select option svg'.split(
      ' ',
    );
  const token = fc.constantFrom(
    'WORD',
    'WORD',
    '\n\n',
    '<br>',
    '<img src="x.png">',
    ...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
  );
  await fc.assert(
    fc.property(fc.array(token, { maxLength: 60, size: 'max' }), (tokens) => {
      const html = tokens.map((each, at) => (each === 'WORD' ? ` w${at}w ` : each)).join('');
      const words = (text) => (text.match(/w\d+w/g) ?? []).sort();
      expect(words(JSON.stringify(convert(html).pieces))).toEqual(words(html));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
