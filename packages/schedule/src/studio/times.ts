// Editors pick and read times in the site's zone, wherever they are.
import { timeZone } from '@repo/site';
import { Temporal } from 'temporal-polyfill';

/** For a `datetime-local` input. */
export function toWallTime(time: number | undefined): string {
  if (time === undefined || Number.isNaN(time)) return '';
  const zoned = Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(timeZone);
  return zoned.toPlainDateTime().toString({ smallestUnit: 'minute' });
}

/** NaN for a time that the clocks skip. A time that occurs twice gives the earlier one. */
export function fromWallTime(text: string): number {
  try {
    const time = Temporal.PlainDateTime.from(text).toZonedDateTime(timeZone).epochMilliseconds;
    return toWallTime(time) === text ? time : NaN;
  } catch {
    return NaN;
  }
}
