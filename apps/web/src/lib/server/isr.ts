import { BYPASS_TOKEN } from '$app/env/private';

/** Export this from a route to cache it. Entries also expire, in case a webhook is lost. */
export const config = {
  // Seconds, or `auto`: a day where a webhook purges whatever changes, and else an hour.
  isr: { expiration: 'auto', bypassToken: BYPASS_TOKEN },
  // On Vercel, the longest that a render may take. See docs/caching.md before you raise it.
  maxDuration: 25,
};
