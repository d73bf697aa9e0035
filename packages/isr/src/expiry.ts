const hour = 60 * 60;

/** Where a webhook purges whatever changes, expiry only makes up for one that got lost. */
export const defaultSeconds = (isPurged: boolean): number => (isPurged ? 24 * hour : hour);

/** A route's `isr.expiration` in seconds. */
export function secondsOf(expiration: number | string | false, isPurged: boolean): number {
  if (expiration === 'auto') return defaultSeconds(isPurged);
  return expiration === false ? Infinity : Number(expiration);
}
