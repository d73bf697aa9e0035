import { mkdirSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { sandbox } from '../test-setup.ts';
import { fitRow } from './cells.ts';
import { mergedFields } from './merge.ts';
import { nested, readFeed } from './read-feed.ts';

const list = (name, type) => ({ name, type: 'array', of: [{ type }] });
const translation = {
  name: 'translation',
  type: 'object',
  fields: ['language', 'title'].map((name) => ({ name, type: 'string' })),
};
const fields = [
  ...['number', 'boolean', 'date', 'geopoint', 'string'].map((type) => ({ name: type, type })),
  {
    name: 'status',
    type: 'string',
    list: ['for-sale', 'sold'],
    titles: { 'for-sale': 'À vendre' },
  },
  {
    name: 'grade',
    type: 'number',
    list: [1, 2, 3, 4],
    titles: { 1: 'New', 2: '1', 3: 'Used', 4: 'Used' },
  },
  { ...list('extras', 'string'), list: ['gps', 'sail'], titles: { sail: 'Voile' } },
  { name: 'maker', type: 'reference', to: ['maker'], weak: true },
  { name: 'translations', type: 'array', of: [translation] },
  { name: 'body', type: 'portableText' },
  list('tags', 'string'),
  list('sizes', 'number'),
  list('photos', 'figure'),
];
const find = (text) => ({ one: ['m1'], two: ['m1', 'm2'] })[text] ?? [];
const fit = (row) =>
  fitRow(
    nested(Object.entries(row)),
    { name: 'item', kind: 'document', is: [], fields },
    { find, unknown: new Set() },
  );
const photo = (url) => ({ _type: 'figure', _sanityAsset: `image@${url}` });

test.each([
  ...[
    '1234.5',
    '1234,50',
    '1.2345E+03',
    '１２３４.５',
    '1.234,50',
    '1,234.50',
    '1\u202f234,5 €',
    "CHF 1'234.50",
    '$1,234.50',
    '1234.50 EUR',
  ].map((number) => [{ number }, { number: 1234.5 }]),
  [
    { number: '1.250.000', string: 7, boolean: 'Nee', status: 'For sale' },
    { number: 1250000, string: '7', boolean: false, status: 'for-sale' },
  ],
  [
    { status: 'à vendre'.normalize('NFD'), grade: 'New', extras: 'Voile|GPS' },
    { status: 'for-sale', grade: 1, extras: ['sail', 'gps'] },
  ],
  [{ grade: '1' }, { grade: 1 }],
  [
    { number: ' ', date: '', tags: '' },
    { number: null, date: null, tags: null },
  ],
  [{ geopoint: '50.846,4.352' }, { geopoint: { _type: 'geopoint', lat: 50.846, lng: 4.352 } }],
  [
    { 'geopoint.lat': '50,846', 'geopoint.lng': '4' },
    { geopoint: { _type: 'geopoint', lat: 50.846, lng: 4 } },
  ],
  [
    { tags: 'a, b', sizes: '1,5; 2' },
    { tags: ['a', 'b'], sizes: [1.5, 2] },
  ],
  [
    { tags: 'a, b|c', sizes: '[1,2]' },
    { tags: ['a, b', 'c'], sizes: [1, 2] },
  ],
  [
    { photos: 'https://x.test/w_1,h_2/a.jpg,https://x.test/b.jpg' },
    { photos: [photo('https://x.test/w_1,h_2/a.jpg'), photo('https://x.test/b.jpg')] },
  ],
  [{ 'Photo 1': 'a\\b.jpg', 'Photo 2': '' }, { photos: [photo('file://./a/b.jpg')] }],
  [
    { photos: [{ src: 'https://x.test/a.jpg', alt: 'A', position: 1 }] },
    { photos: [{ ...photo('https://x.test/a.jpg'), alt: 'A' }] },
  ],
  [{ maker: 'one' }, { maker: { _type: 'reference', _ref: 'm1', _weak: true } }],
  [
    { 'translations.nl.title': 'Huis', 'translations.de.title': '' },
    { translations: [{ _type: 'translation', language: 'nl', title: 'Huis' }] },
  ],
])('%j is read', (row, expected) => {
  expect(fit(row)).toEqual({ fields: expected, problems: [] });
});

test.each([
  ...['1.234', '1,234', '€ 250.000', 'on request', '007', '5.41235E+12', '12 m²', '1,23,4'].map(
    (number) => ({
      number,
    }),
  ),
  ...[
    { date: '04/03/2023' },
    { boolean: '2' },
    { status: 'let' },
    { grade: 'Used' },
    { sizes: '1,5' },
    { maker: 'two' },
    { maker: 'none' },
  ],
  ...[{ geopoint: '50,8,4,3' }, { string: { a: 1 } }],
])('%j is rejected by its field', (row) => {
  expect(fit(row).problems).toEqual([expect.stringMatching(`^${Object.keys(row)[0]}`)]);
});

test('plain text keeps its signs and lines, and rich text that is equal keeps its keys', () => {
  const { fields } = fit({ body: '5* hotel & 4* food, a < b\nNext line\n\n- One\n- Two' });
  const stored = mergedFields({}, fields);
  expect(stored.body.map(({ children }) => children[0].text)).toEqual([
    '5* hotel & 4* food, a < b\nNext line',
    'One',
    'Two',
  ]);
  expect(mergedFields(stored, fields)).toEqual(stored);
});

async function read(bytes) {
  const { path } = sandbox();
  writeFileSync(path('feed'), bytes);
  mkdirSync(path('scratch'));
  return (await readFeed(path('feed'), path('scratch'))).rows;
}
const rows = [
  { _id: 'a', title: 'Größe, "x"' },
  { _id: 'b', title: '#2' },
];
const csv = '_id,title\na,"Größe, ""x"""\nb,#2\n';

test.each([
  ['Windows-1252', Buffer.from(csv, 'latin1'), [2, 3]],
  [
    'UTF-16 with tabs',
    Buffer.from(`\ufeff${csv.replace(/^(\w+),/gm, '$1\t').replaceAll('\n', '\r\n')}`, 'utf16le'),
    [2, 3],
  ],
  ['a title, sep= and empty rows', `sep=,\nStock,\n,\n${csv},\n_id,title`, [5, 6]],
  ['a row of totals', `${csv}Total,2`, [2, 3]],
  ['gzip', gzipSync(csv), [2, 3]],
  ['NDJSON', `\ufeff${rows.map((row) => JSON.stringify(row)).join('\r\n\r\n')}`, [1, 3]],
  ['a JSON array', JSON.stringify(rows, null, 2), [2, 6]],
  ['an API answer', JSON.stringify({ total: 2, errors: [], products: rows }, null, 2), [5, 9]],
])('%s gives the same rows, with their lines', async (_, bytes, lines) => {
  expect(await read(bytes)).toEqual(
    rows.map((fields, at) => ({ place: `Line ${lines[at]}`, fields })),
  );
});

test('a feed that is cut off is never read as a shorter value', async () => {
  expect((await read('_id,price,title\na,1250,A\nb,12'))[1]).toMatchObject({
    fields: {},
    problem: expect.any(String),
  });
  await expect(read('[{"_id":"a"},')).rejects.toThrow('Cannot read');
  await expect(read(Buffer.from('_id,title\na,é\nb,é').subarray(0, -1))).rejects.toThrow('cut off');
  await expect(read('<html>502</html>')).rejects.toThrow('HTML');
});
