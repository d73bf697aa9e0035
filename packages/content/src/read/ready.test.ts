import { evaluate, parse } from 'groq-js';
import { expect, test } from 'vitest';
import { withFlags } from './aliases.ts';
import { ready } from './ready.ts';

const stored = {
  _id: 'a',
  at: '2020-03-01',
  longDate: '2020-04-01',
  season: { longDate: 'Spring 2020' },
  window: { target: '_blank', href: 'v1.2' },
  button: { reference: { _ref: 'gone' }, href: 'example.org' },
  clip: { _type: 'video', title: 'Clip', label: 'New' },
};
async function arrive(projection) {
  const tree = parse(withFlags(`*[0]{ ${projection} }`));
  return ready(await (await evaluate(tree, { dataset: [stored] })).get(), 'en-GB').value;
}

test('a stored value arrives as it is, whatever its field is called', async () => {
  expect(await arrive('...')).toMatchObject(stored);
  expect(await arrive('longDate, "target": at, "href": "v1.2"')).toEqual({
    longDate: '2020-04-01',
    target: '2020-03-01',
    href: 'v1.2',
  });
  expect(await arrive('"longDate": coalesce(other[0].longDate, longDate)')).toEqual({
    longDate: '2020-04-01',
  });
});

test("a query's own `longDate` is written out, and its `target` makes a link", async () => {
  const query = `'longDate' : at, season, "a": '"longDate": at', button{ href, "target": reference->{ _id } }`;
  expect(await arrive(query)).toEqual({
    longDate: '1 March 2020',
    season: stored.season,
    a: '"longDate": at',
    button: { href: 'https://example.org', target: null },
  });
});

test.each(['coalesce(one, other)->', '*[_id in ["a", "b"]][0]'])(
  'so does a target from %s',
  async (from) => {
    const { button } = await arrive(`button{ href, "target": ${from}{ _id } }`);
    expect(button.href).toBe('https://example.org');
  },
);

test("a table gets its cells' kinds and its least width, whatever its rows hold", () => {
  const url = `https://example.com/${'a'.repeat(40)}`;
  const rows = [
    { cells: ['Model', 'Die Wartungspauschale'] },
    null,
    {},
    { cells: ['CHF 12’500.00', null, url] },
  ];
  const { value } = ready({ _type: 'table', rows }, 'en');
  expect(value.rows.map((row) => row?.kinds)).toEqual([
    ['short', 'prose'],
    undefined,
    [],
    ['short', 'short', 'endless'],
  ]);
  expect(value.letters).toBe(13 + 17 + 13 + 3 * 2);
});
