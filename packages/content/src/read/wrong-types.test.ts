import { expect, test, vi } from 'vitest';
import { withoutWrongTypes } from './wrong-types.ts';

const log = vi.spyOn(console, 'error').mockImplementation(() => {});
const odd = { en: 'Hello' };
const tool = (fields) => ({ _id: 'a', _type: 'tool', ...fields });

test('an object or a list in the place of a plain value is null, at any depth, and logged once', () => {
  const withAll = (value) => ({
    tools: [
      tool({
        label: value,
        part: { about: value },
        story: [{ _type: 'table', rows: [{ cells: ['fine', value] }] }],
        blocks: [{ _type: 'compare', count: value, steps: [{ name: value, go: { href: value } }] }],
      }),
    ],
    untyped: [{ name: value }],
  });
  for (const value of [odd, [odd], []]) {
    expect(withoutWrongTypes(Object.freeze(withAll(value)), '*')).toEqual(withAll(null));
  }
  const lines = log.mock.calls.flat();
  expect(lines).toContain('"label" of a is not a string, and is treated as missing.');
  expect(new Set(lines).size).toBe(lines.length);
});

test('what a query makes under the name of a field stays, as does what the schema lacks', () => {
  const result = [tool({ notes: [odd], other: { name: odd }, label: 7 })];
  const query = '*[$start...$end]{ ..., "notes": story[0...1] }';
  expect(withoutWrongTypes(result, query)).toBe(result);
  expect(withoutWrongTypes(result, '*{ ..., "notes": story }')).toBe(result);
  for (const plain of ['coalesce(a[0].notes, notes)', 'select(a => label, null)', 'a->about']) {
    expect(withoutWrongTypes(result, `*{ "notes": ${plain} }`)[0].notes, plain).toBe(null);
  }
});
