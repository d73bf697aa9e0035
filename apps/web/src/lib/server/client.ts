import { SANITY_API_READ_TOKEN } from '$app/env/private';
import * as publicEnv from '$app/env/public';
import { clientConfig } from '@repo/env';
import { handleOutages } from '@repo/isr';
import { createClient } from '@sanity/client';
import { log } from './log.ts';

/** Routes never use this: they call `locals.content`. A private dataset always needs the token. */
export const client = createClient({
  ...clientConfig(publicEnv),
  token: SANITY_API_READ_TOKEN,
  perspective: 'published',
  // Both tries together stay within a cached route's `maxDuration`.
  timeout: 10_000,
  maxRetries: 1,
  requestHandler: handleOutages((outage) => log('error', 'cms', outage)),
});
