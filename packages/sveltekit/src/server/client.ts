import { clientConfig } from '@repo/core';
import { log } from '@repo/core/node';
import { handleOutages } from '@repo/isr';
import { createClient, type SanityClient } from '@sanity/client';

/** Routes never use this: they call `locals.content`. A private dataset always needs the token. */
export const client: SanityClient = createClient({
  ...clientConfig(process.env),
  token: process.env.SANITY_API_READ_TOKEN || undefined,
  perspective: 'published',
  // Both tries together stay within a cached route's `maxDuration`.
  timeout: 10_000,
  maxRetries: 1,
  requestHandler: handleOutages((outage) => log('error', 'cms', outage)),
});
