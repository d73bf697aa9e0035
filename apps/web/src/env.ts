import { siteVariables } from '@repo/core';
import { defineEnvVars } from '@sveltejs/kit/env';

// Declare your own variables beside the starter's.
export const variables = defineEnvVars({
  ...siteVariables(),
});
