import { secretNames } from '@repo/core';

/** Set while the tests' builds run, so that a test can look for them in the output. */
export const buildSecrets: Record<string, string> = Object.fromEntries(
  [...secretNames, 'BYPASS_TOKEN', 'SANITY_API_READ_TOKEN', 'SANITY_API_WRITE_TOKEN'].map(
    (name) => [name, `set-while-building-${name}-0000`],
  ),
);
