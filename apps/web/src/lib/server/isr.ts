import { BYPASS_TOKEN } from '$app/env/private';

/** Export this from a route to cache it. Entries also expire, in case a webhook is lost. */
export const config = { isr: { expiration: 60 * 60, bypassToken: BYPASS_TOKEN } };
