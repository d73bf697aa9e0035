import { localeIds } from '@repo/site';
import { Temporal } from 'temporal-polyfill';

/** A date in the form that Sanity stores, or why the text is invalid or ambiguous. */
export type Reading = { value: string } | { problem: string };

type Day = [year: number, month: number, day: number];

const time =
  /[T\s,]*(?:at )?(?<![\d:+-])(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.?m\.?)? ?(Z|UTC?|GMT)? ?([+-]\d\d(?::?\d\d)?)?(?: \(.*\))?$/i;

/** English names of months, and those of the site's languages, whole and short. */
const months = new Map([['sept', 9]]);
for (const locale of [...localeIds.toReversed(), 'en']) {
  for (const month of ['short', 'long'] as const) {
    const format = new Intl.DateTimeFormat(locale, { month, calendar: 'gregory', timeZone: 'UTC' });
    for (let index = 0; index < 12; index++) {
      const name = format.format(Date.UTC(2000, index));
      months.set(name.toLowerCase().replace(/\.$/, ''), index + 1);
    }
  }
}

/** Every day that the text can mean, whether or not the calendar has it. */
function daysIn(text: string): Day[] {
  const yearFirst = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$|^(\d{4})(\d\d)(\d\d)$/.exec(text);
  const [year = 0, month = 0, day = 0] = yearFirst?.slice(1).filter(Boolean).map(Number) ?? [];
  if (yearFirst) return [[year, month, day]];

  const [, a, sign, b, last] = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})$/.exec(text) ?? [];
  const dayFirst: Day = [Number(last), Number(b), Number(a)];
  // Those who write dots put the day first.
  if (sign === '.' || (sign && Number(a) === Number(b))) return [dayFirst];
  if (sign) return [dayFirst, [Number(last), Number(a), Number(b)]];

  const words = text.toLowerCase().replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*/, '');
  const parts = words.replace(/(?<=\d)(st|nd|rd|th)\b| (of|de) /g, ' ').split(/[\s,./-]+/);
  const [named, long, short] = [
    months.get(parts.find((part) => months.has(part)) ?? ''),
    parts.find((part) => /^\d{4}$/.test(part)),
    parts.find((part) => /^\d\d?$/.test(part)),
  ];
  const isWhole = named && long && short && parts.filter(Boolean).length === 3;
  return isWhole ? [[Number(long), named, Number(short)]] : [];
}

function orUndefined<T>(make: () => T): T | undefined {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}

/** Reads a date as scripts and spreadsheets write it. One that names no zone is in `timeZone`. */
export function readDate(given: unknown, kind: 'date' | 'datetime', timeZone: string): Reading {
  const example = kind === 'date' ? '2023-03-25' : '2023-03-25 or 2023-03-25T14:30:00Z';
  const unreadable = { problem: `is not a date that can be read. Write it like ${example}` };
  if (typeof given !== 'string' || given.length > 100) return unreadable;
  const text = given.normalize('NFKC').trim().replace(/\s+/g, ' ');
  const [clock = '', hour = 0, minute = 0, second = 0, fraction = '', half, utc, offset] =
    time.exec(text) ?? [];

  const [day, other] = daysIn(text.slice(0, text.length - clock.length)).flatMap(
    (parts) => orUndefined(() => new Temporal.PlainDate(...parts)) ?? [],
  );
  if (other) return { problem: `is ambiguous. Write ${day} or ${other}` };
  if (!day || (half && Number(hour) > 12)) return unreadable;
  if (!clock && kind === 'date') return { value: String(day) };

  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const milliseconds = Number(fraction.padEnd(3, '0').slice(0, 3));
  const zone = offset ?? (utc ? 'UTC' : timeZone);
  const local = orUndefined(() =>
    day.toPlainDateTime(new Temporal.PlainTime(hours, +minute, +second, milliseconds)),
  );
  if (!local) return unreadable;
  // Midnight is how a script writes a day, in whichever zone it runs.
  if (kind === 'date' && (zone === timeZone || local.equals(day))) return { value: String(day) };

  const disambiguation = clock ? 'reject' : 'compatible';
  const moment = orUndefined(() => local.toZonedDateTime(zone, { disambiguation }));
  if (!moment && offset) return unreadable;
  if (!moment)
    return { problem: `falls in a clock change in ${zone}. Add its offset, like +01:00` };
  if (kind === 'date') return { value: String(moment.withTimeZone(timeZone).toPlainDate()) };
  const isStoredForm = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?Z$/.test(given);
  return { value: isStoredForm ? given : new Date(moment.epochMilliseconds).toISOString() };
}
