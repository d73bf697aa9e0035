import { expect, test, vi } from 'vitest';

test.each([
  ['Europe/Lisbon', 'Europe/Lisbon'],
  ['US/Pacific', 'US/Pacific'],
  ['Europe/Kyiv', 'Europe/Kyiv'],
  ['Japan', 'Asia/Tokyo'],
  ['UTC', 'Etc/UTC'],
])(
  'in %s, the Studio shows a datetime at any depth in %s, unless it names its own zone',
  async (timeZone, displayTimeZone) => {
    vi.resetModules().doMock('@repo/site', () => ({ timeZone }));
    const { inTimeZone } = await import('./time-zone.ts');
    expect(Intl.supportedValuesOf('timeZone')).toContain(displayTimeZone);
    const own = { type: 'datetime', options: { displayTimeZone: 'Asia/Tokyo' } };
    const typeWith = (date) => ({
      type: 'document',
      fields: [
        own,
        { type: 'array', of: [date, { type: 'block', marks: { annotations: [date] } }] },
      ],
    });
    expect(inTimeZone(typeWith({ type: 'datetime', options: { timeStep: 5 } }))).toEqual(
      typeWith({ type: 'datetime', options: { timeStep: 5, displayTimeZone } }),
    );
  },
);
