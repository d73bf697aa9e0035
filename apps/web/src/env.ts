import { formDestinations, isStaging, siteUrl, withAliases } from '@repo/env';
import { defineEnvVars } from '@sveltejs/kit/env';

// All are read at run time, so one build serves every environment. @repo/env checks them.
const secret = { schema: (value?: string) => value || undefined };
const open = { ...secret, public: true } as const;
const aliased = (name: string) => ({
  ...open,
  schema: () => withAliases(process.env)[name] || undefined,
});

export const variables = defineEnvVars({
  PUBLIC_SITE_URL: { public: true, schema: () => siteUrl(process.env) },
  PUBLIC_SANITY_PROJECT_ID: aliased('PUBLIC_SANITY_PROJECT_ID'),
  PUBLIC_SANITY_DATASET: aliased('PUBLIC_SANITY_DATASET'),
  PUBLIC_SANITY_API_HOST: open,
  PUBLIC_SANITY_STUDIO_URL: open,
  // Derived, so do not set it. The Studio and preview use it to warn that forms have no destination.
  PUBLIC_NO_FORM_DESTINATION: {
    public: true,
    schema: () => (formDestinations(process.env)[0] ? undefined : '1'),
  },
  NO_INDEX: { schema: () => isStaging(process.env) },
  SANITY_API_READ_TOKEN: secret,
  PREVIEW_SECRET: secret,
  SANITY_WEBHOOK_SECRET: secret,
  REVALIDATE_TOKEN: secret,
  BYPASS_TOKEN: secret,
  WORDPRESS_URL: secret,
  VERCEL_ENV: secret,
  VERCEL_AUTOMATION_BYPASS_SECRET: secret,
});
