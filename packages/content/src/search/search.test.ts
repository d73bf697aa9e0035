import { Dependencies } from '@repo/isr';
import { defaultLocale } from '@repo/site';
import * as fc from 'fast-check';
import { evaluate, parse } from 'groq-js';
import { expect, test } from 'vitest';
import { paragraph } from '../text/test-text.ts';
import { search } from './search.ts';
import { firm, labels } from './test-firm.ts';

const textsIn = (excerpt) => excerpt.map(({ text }) => text);
const firstMatch = (excerpt) => excerpt.find(({ isMatch }) => isMatch)?.text ?? '';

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
  ['lodz', 'w Łodzi', 'Łodzi'],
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
  ['việt', 'tiếng Vie\u0323\u0302t', 'Vie\u0323\u0302t'],
  ['termostat', 'a thermostat', 'thermostat'],
  ['thermostta', 'a thermostat', 'thermostat'],
  ['thermosstat', 'a thermostat', 'thermostat'],
  ['fhermostat', 'a thermostat', 'thermostat'],
  ['termostats', 'a thermostat', 'thermostat'],
  ['термастат', 'наш термостат', 'термостат'],
  ['pmup', 'a pump', 'pump'],
  ['thermostats', 'a thermostat', 'thermostat'],
  ['cats', 'a cat', 'cat'],
  ['cities', 'a city', 'city'],
  ['city', 'two cities', 'cities'],
  ['knife', 'two knives', 'knives'],
  ['Heizungen', 'die Gasheizung', 'Gasheizung'],
  ['дома', 'наш дом', 'дом'],
  ['ספרים', 'זה ספר', 'ספר'],
  ['בית', 'זה הבית', 'הבית'],
  ['السيارات', 'هذه سيارة', 'سيارة'],
  ['كتاب', 'هذا الكتاب', 'الكتاب'],
  ['난방', '가스난방을 씁니다', '가스난방을'],
  ['Muenchen', 'in München', 'München'],
  ['Köln', 'in Koeln', 'Koeln'],
  ['Aarhus', 'i Århus', 'Århus'],
  ['heizung', 'die Gasheizung', 'Gasheizung'],
  ['pumpe', 'der Wärmepumpentarif', 'Wärmepumpentarif'],
  ['bad', 'im Hallenbad', 'Hallenbad'],
  ['dont', 'we don’t', 'don’t'],
  ["don't", 'we dont', 'dont'],
  ['email', 'by e-mail', 'e-mail'],
  ['e-mails', 'by email', 'email'],
  ['heat-pump', 'a heat pump', 'heat pump'],
  ['1200', 'for €1,200.', '1,200'],
  ['1,200', 'for 1200', '1200'],
  ['1.200', 'pour 1\u202f200', '1\u202f200'],
  ['120000', 'for 1,20,000', '1,20,000'],
  ['C++', 'in C++, too', 'C++'],
  ['€', 'for 5€', '€'],
  ['"heat pump"', 'a heat-pump here', 'heat-pump'],
  ['„dont go“', "so don't go", "don't go"],
  ['"we don\'t go"', 'so we dont go', 'we dont go'],
  ['«in Muenchen»', 'nur in München', 'in München'],
  ['"no no yes"', 'no no no yes', 'no no yes'],
  ['「東京 天気」', 'の東京、天気は', '東京、天気'],
  ['"pump', 'a pump', 'pump'],
  ['heatpump', 'a heat pump', 'heat pump'],
  ['heatpumps', 'a Heat pump', 'Heat pump'],
  ['waermepumpe', 'die Wärme Pumpe', 'Wärme Pumpe'],
  ['iphone15', 'an iPhone 15', 'iPhone 15'],
  ['heat pump', 'a heatpump', 'heatpump'],
  ['らーめん', '東京のラーメン屋', 'ラーメン'],
  ['リンゴ', '赤いりんごです', 'りんご'],
  ['がいど', '旅行ｶﾞｲﾄﾞです', 'ｶﾞｲﾄﾞ'],
  ['キャノン', 'キヤノンの', 'キヤノン'],
  ['ＰＵＭＰ', 'a pump', 'pump'],
  ['１，２００', 'for 1200', '1200'],
  ['3.5', '約３．５倍', '３．５'],
  ['Ｃ＋＋', 'in C++, too', 'C++'],
  ['٢٠٢٤', 'in 2024', '2024'],
  ['1403', 'سال ۱۴۰۳', '۱۴۰۳'],
  ['١٤٠٣', 'سال ۱۴۰۳', '۱۴۰۳'],
  ['1200', 'بسعر ١٬٢٠٠', '١٬٢٠٠'],
  ['3.5', 'نحو ٣٫٥', '٣٫٥'],
  ['2567', 'ปี๒๕๖๗', '๒๕๖๗'],
  ['१९', 'only 19', '19'],
  ['"كيك"', 'این کیک', 'کیک'],
  ['"مدرسه"', 'في مدرسة', 'مدرسة'],
  ['"احمد علي"', 'هو أحمد على', 'أحمد على'],
])('%s finds "%s", and marks it', async (query, text, match) => {
  const { results } = await find([saying('a', text), saying('b', 'other')], query);
  expect(results.map(({ path, excerpt }) => [path, firstMatch(excerpt)])).toEqual([
    ['/tools/a', match],
  ]);
});

test.each([
  ['A380', 'an A350'],
  ['1200', 'for 1,300 or 12.00'],
  ['35', 'only 3.5'],
  ['٣٥', 'only ٣٫٥'],
  ['1200', 'in 12 00'],
  ['heatpump', 'heat the pump'],
  ['heatpump', 'heat\npump'],
  ['"heatpump"', 'heat pump'],
  ['かき', 'カギ'],
  ['cat', 'a cut'],
  ['tarmastat', 'a thermostat'],
  ['art', 'be smart'],
  ['天気', '天、気'],
  ['"thermostat"', 'thermostats'],
  ['"heat pump"', 'pump heat'],
  ['"heat pump"', 'heat the pump'],
  ['"heat pump"', 'heat\npump'],
  ['"heat pump" "gas boiler"', 'heat pump, boiler gas'],
  ['"heat pump" boiler', 'heat pump'],
])('%s does not find "%s"', async (query, text) => {
  expect(await titles([saying('x', text)], query)).toEqual([]);
});

test("a firm's visitors find the page that they want first", async () => {
  const dataset = Object.entries(firm).map(([label, text], n) => ({
    ...saying(`firm${n}`, text),
    label,
  }));
  const misses = [];
  for (const [query, wanted] of labels) {
    const [first] = await titles(dataset, query);
    if (first !== wanted) misses.push(`${query}: ${first}`);
  }
  expect(misses).toEqual([]);
});

const shown = ({ excerpt }) =>
  excerpt.map(({ text, isMatch }) => (isMatch ? `[${text}]` : text)).join('');

test('a phrase in quotes finds only its pages, and without them ranks these first', async () => {
  const apart = 'Our service is annual.\nRead the contract, or the annual service contracts.';
  const dataset = [
    ...Array.from({ length: 44 }, (_, n) => saying(`a${n}`, apart)),
    ...['y', 'z'].map((id) => saying(id, `${apart}\nSign an Annual Service Contract today.`)),
  ];
  const phrase = await find(dataset, '"annual service contract"');
  const words = await find(dataset, 'annual service contract');
  expect([phrase.total, words.total]).toEqual([2, 46]);
  for (const { results } of [phrase, words]) {
    expect(results.slice(0, 2).map((result) => [result.title, shown(result)])).toEqual(
      ['y', 'z'].map((id) => [id, 'Sign an [Annual Service Contract] today.']),
    );
  }
});

test.each([
  ['heizung', ['Heizung', 'Heizungen', 'Gasheizung', 'Heizumg']],
  ['thermostats', ['thermostats', 'thermostat', 'termostats']],
  ['termostat', ['termostat', 'thermostat']],
  ['Muenchen', ['Muenchen', 'München', 'Münchens']],
  ['schön', ['schön', 'schon']],
  ['dont', ['dont', "don't"]],
  ['1200', ['1200', '1,200', '12000']],
])('%s ranks %j in that order, all else being equal', async (query, forms) => {
  const dataset = forms.map((label, n) => tool(`t${forms.length - n}`, { label }));
  expect(await titles(dataset, query)).toEqual(forms);
});

test('a title outweighs the form of a word and any number of mentions, unless it is a typo', async () => {
  const dataset = [
    ...Array.from({ length: 22 }, (_, n) => ({
      ...saying(`a${n}`, 'A heat pump. '.repeat(n + 1)),
      label: `Job number ${n}`,
    })),
    tool('z', { label: 'Heat pumps' }),
    tool('y', { label: 'Heat pump grants for old houses' }),
  ];
  const [first, second] = await titles(dataset, 'heat pump');
  expect([first, second]).toEqual(['Heat pumps', 'Heat pump grants for old houses']);
  const starts = [tool('a', { label: 'Careers' }), tool('b', { label: 'Car hire' })];
  expect(await titles(starts, 'car')).toEqual(['Car hire', 'Careers']);
  const typo = [tool('a', { label: 'Seating costs' }), saying('b', 'What heating costs')];
  expect(await titles(typo, 'heating costs')).toEqual(['b', 'Seating costs']);
});

test('a rare word counts for more than a common one, and a short text than a long one', async () => {
  const common = [...'cdef'].map((id) => saying(id, 'pump'));
  const apart = [saying('a', 'pump pump or noise'), saying('b', 'pump or noise noise')];
  expect(await titles([...apart, ...common], 'pump noise')).toEqual(['b', 'a']);
  expect(await titles([saying('a', 'pump and so on'), common[0]], 'pump')).toEqual(['c', 'a']);
});

test('a search that finds nothing gives the open pages that come nearest', async () => {
  const dataset = [
    saying('a', 'a pump'),
    tool('b', { label: 'Heat pumps' }),
    saying('c', 'other'),
    tool('guarded', { label: 'Heat pumps' }),
    tool('unlisted', { label: 'Heat pumps', seo: { noIndex: true } }),
  ];
  expect(await find(dataset, 'heat pump rental')).toEqual({
    total: 0,
    results: [],
    nearest: [{ path: '/tools/b', title: 'Heat pumps' }],
  });
  for (const query of ['pump', 'rental']) expect((await find(dataset, query)).nearest).toEqual([]);
});

test('any one typo, at any place in a word, still finds it', async () => {
  for (const word of ['boiler', 'münchen', 'thermostats']) {
    const dataset = [saying('x', word)];
    for (let at = 0; at < word.length; at++) {
      const [before, letter, after] = [word.slice(0, at), word[at], word.slice(at + 1)];
      const swapped = after.slice(0, 1) + letter + after.slice(1);
      for (const rest of [after, `q${after}`, `q${letter}${after}`, swapped])
        expect(await titles(dataset, before + rest), before + rest).toEqual(['x']);
    }
  }
});

test('a typo in four letters counts only if nothing else is found', async () => {
  expect(await titles([saying('a', 'head'), saying('b', 'heat')], 'heat')).toEqual(['b']);
  expect(await titles([saying('a', 'head')], 'heat')).toEqual(['a']);
});

test('an excerpt marks every word, however far apart they are', async () => {
  const filler = ' and so on'.repeat(30);
  const text = `Boilers burn gas${filler}\nNothing.\nA thermostat, a boiler${filler} in München.`;
  const { results } = await find([saying('a', text)], 'Muenchen gas termostat boiler');
  expect(shown(results[0])).toMatch(
    /^\[Boilers\] burn \[gas\] and[a-z ]+ … A \[thermostat\], a \[boiler\] and[a-z ]+ … [a-z ]+ \[München\]\.$/,
  );
});

test('every word of a long query counts, and a long phrase has to be whole', async () => {
  for (const length of [30, 31, 45, 66]) {
    const words = Array.from({ length }, (_, n) => `${n + 10}`);
    const letters = words.map((_, n) => String.fromCodePoint(0x4e00 + n));
    for (const [units, space, quote] of [
      [words, ' ', '"'],
      [letters, '', ''],
    ]) {
      const dataset = [
        saying('all', units.join(space)),
        saying('short', units.slice(0, -1).join(space)),
        saying('broken', units.toSpliced(Math.min(30, length - 1), 0, 'x').join(space)),
      ];
      expect(await titles(dataset, quote + units.join(space) + quote)).toEqual(['all']);
      if (space)
        expect((await titles(dataset, units.join(space))).sort()).toEqual(['all', 'broken']);
    }
  }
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
  for (const query of 'alternative left private number unlisted guarded slugless ode *'.split(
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
  expect(textsIn(results[0].excerpt).join('|')).toMatch(/^…(one ){10,18}\|needle\|( two){25,33}…$/);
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

test('a phrase is found where reading every text would find it, and is marked', async () => {
  const phrases = (units, separator, maxLength, numRuns) =>
    fc.sample(
      fc
        .array(fc.constantFrom(...units), { minLength: 1, maxLength })
        .map((all) => all.join(separator)),
      { seed: maxLength, numRuns, unbiased: true },
    );
  let matches = 0;
  for (const [units, space] of [
    [['a', 'b', 'ab'], ' '],
    ['天気雨', ''],
  ]) {
    const texts = await phrases(units, space, 10, 15);
    const dataset = texts.map((each, n) => saying(`${n}`, each));
    for (const query of await phrases(units, space, 4, 30)) {
      const has = (text) => (space + text + space).includes(space + query + space);
      const { results } = await find(dataset, `"${query}"`);
      const expected = texts.flatMap((each, n) => (has(each) ? `${n}` : []));
      expect(results.map(({ title }) => title).sort(), query).toEqual(expected.sort());
      for (const { excerpt } of results) expect(firstMatch(excerpt)).toContain(query);
      matches += expected.length;
    }
  }
  expect(matches).toBeGreaterThan(100);
});

test('any word of a text finds it, and its excerpt is whole characters of that text', async () => {
  const unit = fc.constantFrom(...'aäß1 ,.-+’天ｶﾞ😀ำก\u0301\u200d€ب𠮷', 'word ');
  const texts = fc.string({ unit, minLength: 200, maxLength: 400 });
  for (const text of await fc.sample(texts, { seed: 3, numRuns: 60 })) {
    const query = text.split(' ').findLast((word) => /[aä天ب𠮷]/u.test(word));
    const { results } = await find([saying('x', text)], query);
    expect(results, query).toHaveLength(1);
    expect(firstMatch(results[0].excerpt), query).not.toBe('');
    expect(results[0].excerpt.every((piece) => piece.text.isWellFormed())).toBe(true);
    for (const piece of textsIn(results[0].excerpt).join('').split(/ ?… ?/))
      expect(text).toContain(piece);
  }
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
