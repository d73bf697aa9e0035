import { expect, test } from 'vitest';
import { describeChanges } from './describe.ts';

const change = (before, after) => ({
  id: 'a',
  before: { _id: 'a', _type: 'note', _rev: '1', ...before },
  after: { _id: 'a', _type: 'note', _rev: '2', ...after },
});
const [x, y] = [{ _key: 'x' }, { _key: 'y' }];
const long = 'word '.repeat(100);

test.each([
  [{ seo: { title: 'A' } }, { seo: { title: 'B\n' } }, '~ seo.title: "A" → "B\\n"'],
  [{ rows: [x, y] }, { rows: [x, { ...y, n: 0 }] }, '+ rows[_key=="y"].n: 0'],
  [{ rows: [x, y] }, { rows: [y] }, '- rows[_key=="x"]: {"_key":"x"}'],
  [{ rows: [x, y] }, { rows: [y, x] }, '~ rows[]._key: ["x","y"] → ["y","x"]'],
  [{ rows: [x, x] }, { rows: [x, y] }, '~ rows[1]._key: "x" → "y"'],
  [{ none: null }, {}, '- none: null'],
  [
    { text: `${long}a` },
    { text: `${long}b` },
    `~ text: …${long.slice(-20)}a" → …${long.slice(-20)}b"`,
  ],
])('difference %# is one line', (before, after, line) => {
  const [document] = describeChanges([change(before, after)], 1).split('\n\n');
  expect(document).toBe(`a (note)\n  ${line}`);
});

test('past the limit, documents are only counted', () => {
  const each = change({ rows: [x, y] }, { rows: [x, y].map((row) => ({ ...row, n: 1 })) });
  expect(describeChanges([each, each, each], 1)).toContain(
    '… and 2 others, which --dry-run shows.\n\nIn all:\n  + note.rows[].n: 3 documents',
  );
});
