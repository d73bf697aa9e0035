import { expect, test } from 'vitest';
import { formatDate } from './dates.ts';

test.each(['2026-01-01T04:00:00Z', '2025-12-31T20:00:00-08:00', '2025-12-31'])(
  "%s is shown as the day that it is in the site's time zone",
  (value) => {
    expect(formatDate(value, 'en-GB')).toBe('31 December 2025');
  },
);
