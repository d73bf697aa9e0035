import { expect, test } from 'vitest';
import { timeZone } from '../locales.ts';
import { inTimeZone } from './time-zone.ts';

test("a datetime at any depth is shown in the site's time zone, unless it names its own", () => {
  const own = { type: 'datetime', options: { displayTimeZone: 'Asia/Tokyo' } };
  const typeWith = (date) => ({
    type: 'document',
    fields: [own, { type: 'array', of: [date, { type: 'block', marks: { annotations: [date] } }] }],
  });
  expect(inTimeZone(typeWith({ type: 'datetime', options: { timeStep: 5 } }))).toEqual(
    typeWith({ type: 'datetime', options: { timeStep: 5, displayTimeZone: timeZone } }),
  );
});
