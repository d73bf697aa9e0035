import { timeZone } from '@repo/site';

const formats: Record<string, Intl.DateTimeFormat> = {};

/** A date or a datetime, written out as it is in the site's time zone. Empty if it is neither. */
export function formatDate(
  value: string | null | undefined,
  locale: string,
  options: Intl.DateTimeFormatOptions = { dateStyle: 'long' },
): string {
  const date = new Date(value ?? '');
  if (!date.toJSON()) return '';
  // A day with no time is read as midnight in UTC, and is the same day everywhere.
  const all = { timeZone: value?.length === 10 ? 'UTC' : timeZone, ...options };
  return (formats[locale + JSON.stringify(all)] ??= new Intl.DateTimeFormat(locale, all)).format(
    date,
  );
}
