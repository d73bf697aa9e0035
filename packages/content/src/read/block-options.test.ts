import * as fc from 'fast-check';
import { evaluate, parse } from 'groq-js';
import { expect, test } from 'vitest';
import { documentMarkdown } from '../outputs/markdown.ts';
import { textsOf } from '../search/texts.ts';
import { withFlags } from './aliases.ts';
import { createIds } from './ids.ts';
import { ready } from './ready.ts';

const compare = (claim, blockOptions, more) => ({ _type: 'compare', claim, blockOptions, ...more });
const heading = (text) => ({ _type: 'block', style: 'h2', children: [{ _type: 'span', text }] });
const arrive = (value, options) => ready(value, 'fi', options).value;
const blocks = [compare('Secret', { hidden: true, anchor: 'a' }), compare('Open', { anchor: 'a' })];

test('a hidden block is dropped at any depth, and runs no query', () => {
  const { value, objects } = ready({ blocks, part: { blocks }, single: blocks[0] }, 'fi');
  expect(JSON.stringify([value, ...objects.keys()])).not.toContain('Secret');
  expect(value).toMatchObject({ blocks: [{ claim: 'Open' }], single: null });
});

async function picked(projection, isPreview = false) {
  const tree = parse(withFlags(`*[0]{ ${projection} }`, isPreview));
  const dataset = [
    { blocks, compare: blocks[0], lead: blocks[0], more: [{ lead: blocks[1] }], tags: ['a', 'b'] },
  ];
  return arrive(await (await evaluate(tree, { dataset })).get(), { isPreview });
}

test.each([
  ['blocks[]{ claim }', { blocks: [{ claim: 'Open' }] }],
  ['blocks // the first\n [0]{ claim }', { blocks: { claim: 'Open' } }],
  ['blocks[0...1]{ claim }', { blocks: [{ claim: 'Open' }] }],
  ['"a": blocks[_type == "compare"][0].claim', { a: 'Open' }],
  ['"a": *[].blocks[].claim', { a: ['Open'] }],
  ['"a": blocks | order(claim desc){ claim }', { a: [{ claim: 'Open' }] }],
  ['compare{ claim }', { compare: null }],
  ['"a": lead.claim, "b": more[].lead.claim', { a: null, b: ['Open'] }],
  ['"a": lead.blockOptions.hidden', { a: true }],
  ['"a": count(blocks), "b": length(@.blocks), "c": count(tags)', { a: 1, b: 1, c: 2 }],
  ['tags[0], "a": "blocks[]"', { tags: 'a', a: 'blocks[]' }],
])('a query that picks %j by hand gets no hidden block', async (projection, expected) => {
  expect(await picked(projection)).toEqual(expected);
});

test('in preview, such a query gets them all', async () => {
  expect(await picked('"a": blocks[].claim', true)).toEqual({ a: ['Secret', 'Open'] });
});

test('a preview keeps it, and leaves its anchor to the block that visitors see', () => {
  expect(arrive(blocks, { isPreview: true }).map((block) => block.blockOptions)).toEqual([
    { hidden: true },
    { hidden: false, anchor: 'a' },
  ]);
});

test("it is no reader's text", () => {
  const tool = { _type: 'tool', label: 'Saw', slug: { current: 'saw' }, blocks };
  expect(textsOf(tool, 'fi').page.text).toBe('Open');
  expect(documentMarkdown(tool, 'fi')).toBe('# Saw\n\n## Open\n');
});

test.each([
  [
    { anchor: 'ourPrices_2', tone: 'soft' },
    { anchor: 'ourPrices_2', tone: 'soft' },
  ],
  [{ anchor: '#Our prices', tone: 'gone' }, { anchor: 'our-prices' }],
  [{ anchor: 'content', tone: ['soft'] }, { anchor: 'content-2' }],
  [{ anchor: 2026, hidden: 'no' }, { anchor: '2026' }],
  [{ anchor: '"><' }, {}],
  ['text', {}],
])('the options %j arrive as %j', (stored, expected) => {
  expect(arrive(compare('', stored)).blockOptions).toEqual({ hidden: false, ...expected });
});

test("an anchor gets its id before rich text does, and rich text before a block's heading", () => {
  const page = arrive({
    blocks: [compare('Prices'), compare('', undefined, { how: [heading('Prices')] })],
    last: compare('', { anchor: 'prices' }),
  });
  expect(page.last.blockOptions.anchor).toBe('prices');
  expect(page.blocks[1].how[0].anchor).toBe('prices-2');
  expect(page.blocks[0]._headingId).toBe('prices-3');
});

test('no id is given twice, over all the results of a page', () => {
  const text = fc.constantFrom('a', 'A', 'a-2', 'a 2', 'content', '!', 'section', 'بيت');
  const block = fc
    .tuple(text, text, text)
    .map(([claim, anchor, how]) => compare(claim, { anchor }, { how: [heading(how)] }));
  const property = fc.property(fc.array(fc.array(block)), (results) => {
    const ids = createIds();
    const given = results
      .flatMap((result) => arrive(result, { ids }))
      .flatMap((each) => [each._headingId, each.how[0].anchor, each.blockOptions.anchor ?? []])
      .flat();
    expect(given).not.toContain(undefined);
    expect(new Set(['content', ...given]).size).toBe(given.length + 1);
  });
  fc.assert(property, { seed: 1 });
});
