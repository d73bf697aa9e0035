import { withAliases } from './aliases.ts';
import { formDestinations } from './forms.ts';
import { isStaging, siteUrl } from './values.ts';

/**
 * The starter's variables, for SvelteKit's `defineEnvVars`. All are read at run time, so one build
 * serves every environment.
 */
export function siteVariables() {
  const secret = { schema: (value?: string) => value || undefined };
  const open = { ...secret, public: true } as const;
  const aliased = (name: string) => ({
    ...open,
    schema: () => withAliases(process.env)[name] || undefined,
  });
  return {
    PUBLIC_SITE_URL: { ...open, schema: () => siteUrl(process.env) },
    PUBLIC_SANITY_PROJECT_ID: aliased('PUBLIC_SANITY_PROJECT_ID'),
    PUBLIC_SANITY_DATASET: aliased('PUBLIC_SANITY_DATASET'),
    PUBLIC_SANITY_API_HOST: open,
    PUBLIC_SANITY_STUDIO_URL: open,
    // Derived, so never set. The Studio and preview use it to warn that forms have no destination.
    PUBLIC_NO_FORM_DESTINATION: {
      ...open,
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
  };
}
