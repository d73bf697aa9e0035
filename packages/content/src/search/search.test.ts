import { Dependencies } from '@repo/isr';
import { defaultLocale } from '@repo/site';
import * as fc from 'fast-check';
import { evaluate, parse } from 'groq-js';
import { expect, test } from 'vitest';
import { paragraph } from '../text/test-text.ts';
import { find as findIn, termsOf } from './match.ts';
import { search } from './search.ts';

let revision = 0;
const stamped = (document) => ({ _rev: `${revision++}`, ...document });
const tool = (_id, fields) =>
  stamped({ _id, _type: 'tool', label: _id, slug: { current: _id }, ...fields });
const saying = (_id, text) => tool(_id, { story: text.split('\n').map(paragraph) });

function find(dataset, query, { range = [0, 20], viewer, asked = [], signal } = {}) {
  const locale = defaultLocale;
  async function stored(query, params) {
    asked.push(params);
    const all = { locale, defaultLocale, ...params };
    return (await evaluate(parse(query), { dataset, params: all })).get();
  }
  const dependencies = Object.assign(new Dependencies(), { signal });
  return search({ stored, locale, viewer, dependencies }, query, range);
}
const titles = async (...args) => (await find(...args)).results.map(({ title }) => title);

test.each([
  ['Zurich', 'in Zürich', 'Zürich'],
  ['ZÜRICH', 'in Zurich', 'Zurich'],
  ['Zürich', 'in Zu\u0308rich', 'Zu\u0308rich'],
  ['strasse', 'die Straße dort', 'Straße'],
  ['lodz', 'w Łodzi', 'Łodz'],
  ['istanbul', 'İstanbul', 'İstanbul'],
  ['οδοσ', 'Η ΟΔΟΣ', 'ΟΔΟΣ'],
  ['Node.js', 'on Node.js.', 'Node.js'],
  ['js', 'on Node.js', 'js'],
  ["l'été", 'pendant l’été', 'l’été'],
  ['ete', "pendant l'été", 'été'],
  ['天気', '今日は天気がいいですね', '天気'],
  ['ｶﾞｲﾄﾞ', '旅行ガイドです', 'ガイド'],
  ['Svelte', 'これはSvelteです', 'Svelte'],
  ['ภาษา', 'เรียนภาษาไทย', 'ภาษา'],
  ['كتب', 'هو كَتَبَ', 'كَتَبَ'],
  ['silbentrennung', 'Sil\u00adben\u00adtrennung', 'Sil\u00adben\u00adtrennung'],
  ['file', 'ﬁrst\nthe ﬁle', 'ﬁle'],
])('%s finds "%s", and marks it', async (query, text, match) => {
  const { results } = await find([saying('a', text), saying('b', 'other')], query);
  expect(results.map(({ path, passage }) => [path, passage[1]])).toEqual([['/tools/a', match]]);
});

test('it finds all that a reader sees, and nothing else', async () => {
  const story = [
    { _type: 'code', code: 'const coded = 1' },
    { _type: 'table', rows: [{ cells: ['celled'] }] },
    { _type: 'figure', asset: {}, caption: 'captioned', alt: 'alternative' },
  ];
  const blocks = [{ _type: 'compare', side: 'left', steps: [{ go: { label: 'linked' } }] }];
  const dataset = [
    tool('a', { story, blocks, notes: 'private', part: { _ref: 'part' } }),
    stamped({ _id: 'part', _type: 'part', about: 'embedded' }),
    stamped({
      _id: 'desk',
      _type: 'person',
      name: 'Desk',
      phone: 'number',
      slug: { current: 'd' },
    }),
    tool('unlisted', { seo: { noIndex: true } }),
    tool('guarded'),
    tool('slugless', { slug: undefined }),
  ];
  expect(await titles(dataset, 'coded celled captioned linked embed')).toEqual(['a']);
  expect(await titles(dataset, 'desk')).toEqual(['Desk']);
  for (const query of 'alternative left private number unlisted guarded slugless oded *'.split(
    ' ',
  )) {
    expect((await find(dataset, query)).total, query).toBe(0);
  }
});

test('titles rank first, and before them pages with the signs that were typed', async () => {
  const dataset = [saying('a', 'cats'), tool('cats'), saying('z', 'We use C++ here')];
  expect(await titles(dataset, 'cats')).toEqual(['cats', 'a']);
  expect((await titles(dataset, 'C++'))[0]).toBe('z');
});

test('the count is true, and the pages hold each result once', async () => {
  const dataset = Array.from({ length: 35 }, (_, n) => saying(`t${n}`, 'word'));
  expect((await find(dataset, 'word')).total).toBe(35);
  const pages = [await titles(dataset, 'word'), await titles(dataset, 'word', { range: [20, 40] })];
  expect(new Set(pages.flat()).size).toBe(35);
});

test('a passage is cut around its match', async () => {
  const text = `${'one '.repeat(50)}needle${' two'.repeat(50)}`;
  const { results } = await find([saying('a', text)], 'needle');
  expect(results[0].passage.join('|')).toMatch(/^…(one ){10,18}\|needle\|( two){25,33}…$/);
});

test('only what changed is loaded again, an embedded document too', async () => {
  const kept = [tool('a', { part: { _ref: 'p' } }), saying('b', 'same')];
  const part = (about) => stamped({ _id: 'p', _type: 'part', about });
  expect(await titles([...kept, part('old')], 'old')).toEqual(['a']);
  const [changed, asked] = [[...kept, part('new')], []];
  expect(await titles(changed, 'old', { asked })).toEqual([]);
  expect(asked.flatMap(({ ids = [] }) => ids)).toEqual(['p']);
  expect(await titles(changed, 'new')).toEqual(['a']);
});

test('a preview neither fills the index nor reads it', async () => {
  const published = saying('a', 'public');
  const draft = { ...saying('a', 'secret'), _rev: published._rev };
  expect(await titles([published], 'public')).toEqual(['a']);
  expect(await titles([draft], 'secret', { viewer: {} })).toEqual(['a']);
  expect((await find([published], 'secret')).total).toBe(0);
});

test('the index finds what reading every text would', async () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom(...'abc  +.天€'), maxLength });
  const texts = await fc.sample(text(12), { seed: 1, numRuns: 20, unbiased: true });
  const dataset = texts.map((each, n) => saying(`${n}`, each));
  let matches = 0;
  for (const query of await fc.sample(text(4), { seed: 2, numRuns: 100, unbiased: true })) {
    const { words } = termsOf(query);
    const has = (each) => words.length > 0 && words.every((word) => findIn(each, word) >= 0);
    const expected = texts.flatMap((each, n) => (has(each) ? `${n}` : []));
    expect((await titles(dataset, query)).sort(), query).toEqual(expected.sort());
    matches += expected.length;
  }
  expect(matches).toBeGreaterThan(100);
});

test('400 searches at once load the text once, and one more is refused', async () => {
  const [dataset, asked] = [[saying('a', 'crowd')], []];
  const all = Array.from({ length: 400 }, () => find(dataset, 'crowd', { asked, range: [1, 2] }));
  await expect(find(dataset, 'crowd')).rejects.toMatchObject({ status: 503 });
  expect(new Set((await Promise.all(all)).map(({ total }) => total))).toEqual(new Set([1]));
  expect(asked.flatMap(({ ids = [] }) => ids)).toEqual(['a']);
});

test('the search of a visitor who left stops, and the next one does not suffer', async () => {
  const [dataset, asked, left] = [[saying('a', 'gone')], [], new AbortController()];
  const abandoned = find(dataset, 'gone', { asked, signal: left.signal });
  const next = titles(dataset, 'gone');
  left.abort();
  await expect(abandoned).rejects.toMatchObject({ status: 503 });
  expect([asked.length, await next]).toEqual([1, ['a']]);
});
