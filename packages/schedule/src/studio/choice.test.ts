// The tests' site is in Los Angeles.
import { expect, test } from 'vitest';
import { readChoice } from './choice.ts';

const situation = { steps: [], hasDraft: true, isPublished: false, now: Date.parse('2030-01-01') };
const read = (publish, unpublish = '', more = {}) =>
  readChoice({ publish, unpublish }, { ...situation, ...more });

test.each([
  ['in winter', '2030-01-15T09:00', '2030-01-15T17:00Z'],
  ['in summer', '2030-07-15T09:00', '2030-07-15T16:00Z'],
  ['that comes twice', '2030-11-03T01:30', '2030-11-03T08:30Z'],
])('a time %s is read in the site’s zone', (_, typed, utc) => {
  expect(read(typed).publish).toEqual({ time: Date.parse(utc) });
});

test('a choice that could not work is refused, with the reason', () => {
  const [may, june] = ['2030-05-01T09:00', '2030-06-01T09:00'];
  expect(read('2030-03-10T02:30').publish.problem).toBe('skipped');
  expect(read('2029-12-31T09:00').publish.problem).toBe('past');
  expect(read(may, '', { hasDraft: false }).publish.problem).toBe('no-draft');
  expect(read(may, may).unpublish.problem).toBe('same');
  expect(read(june, may).unpublish.problem).toBe('not-live');
  expect(read(june, may, { isPublished: true }).unpublish.problem).toBeUndefined();
  expect(read(may, june).unpublish.problem).toBeUndefined();
});

test('an overdue time can stay while the other is changed, but a failed one cannot', () => {
  const step = { step: 'publish', time: Date.parse('2029-12-31T17:00:30Z') };
  const publish = (more) => read('2029-12-31T09:00', '', { steps: [{ ...step, ...more }] }).publish;
  expect(publish({})).toEqual({ time: step.time });
  expect(publish({ failure: {} }).problem).toBe('past');
});
