import { expect, test } from 'vitest';
import { toModel } from './model.ts';

test.each([
  [(rule) => rule.required(), true],
  [(rule) => rule.min(1).required().error('Say something'), true],
  [(rule) => [rule.max(9).warning(), rule.required()], true],
  [[(rule) => rule.required()], true],
  [(rule) => rule.required().warning(), undefined],
  [(rule) => rule.custom(() => 'required'), undefined],
  [(rule, context) => (context?.hidden ? rule.skip() : rule.required()), undefined],
])('a field with %s is required: %s', (validation, required) => {
  const { note } = toModel([
    { name: 'note', type: 'document', fields: [{ type: 'string', validation }] },
  ]);
  expect(note.fields[0].required).toBe(required);
});

test('a choice keeps the title that the Studio shows for it', () => {
  const list = [{ title: 'Vendu', value: 'sold' }, 'let'];
  const { status } = toModel([{ name: 'status', type: 'string', options: { list } }]);
  expect([status.list, status.titles]).toEqual([['sold', 'let'], { sold: 'Vendu' }]);
});
