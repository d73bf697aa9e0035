import { expect, test } from 'vitest';
import { readDate } from './dates.ts';

const zone = 'America/Los_Angeles';

test.each([
  ['2023-03-04T10:00:00Z', '2023-03-04T10:00:00Z'],
  ['2023-03-04 12:00:00Z', '2023-03-04T12:00:00.000Z'],
  ['2023-03-04 13:00:00', '2023-03-04T21:00:00.000Z'],
  ['2023-07-04T13:00', '2023-07-04T20:00:00.000Z'],
  ['2023-03-04T14:30:00+05:30', '2023-03-04T09:00:00.000Z'],
  ['2023-03-04 14:30:00.123456+00', '2023-03-04T14:30:00.123Z'],
  [' 2023-03-05 ', '2023-03-05T08:00:00.000Z'],
  ['2023/3/5', '2023-03-05T08:00:00.000Z'],
  ['25.03.2023', '2023-03-25T07:00:00.000Z'],
  ['25/03/2023 09:30', '2023-03-25T16:30:00.000Z'],
  ['3/25/2023 12:05 AM', '2023-03-25T07:05:00.000Z'],
  ['04/04/2023', '2023-04-04T07:00:00.000Z'],
  ['March 4th, 2023 at 1:00 p.m.', '2023-03-04T21:00:00.000Z'],
  ['4-Mar-2023', '2023-03-04T08:00:00.000Z'],
  ['Sat, 04 Mar 2023 10:00:00 GMT', '2023-03-04T10:00:00.000Z'],
  ['Sat Mar 04 2023 10:00:00 GMT+0100 (Central European Time)', '2023-03-04T09:00:00.000Z'],
])('the datetime %j is %s', (given, value) => {
  expect(readDate(given, 'datetime', zone)).toEqual({ value });
});

test.each([
  ['25.03.2023', '2023-03-25'],
  ['2023-03-25T00:00:00Z', '2023-03-25'],
  ['2024-01-01T04:00:00Z', '2023-12-31'],
])('the date %j is %s', (given, value) => {
  expect(readDate(given, 'date', zone)).toEqual({ value });
});

test.each([
  ['04/03/2023', /ambiguous. Write 2023-03-04 or 2023-04-03/],
  ['04-03-2023 10:00', /ambiguous/],
  ['2023-11-05 01:30', /clock change/],
  ['2023-02-30', /not a date/],
  ['25/03/23', /not a date/],
  ['2023-03-04 25:00', /not a date/],
  ['soon', /not a date/],
  [44989, /not a date/],
])('%j is refused', (given, problem) => {
  expect(readDate(given, 'datetime', zone).problem).toMatch(problem);
});
