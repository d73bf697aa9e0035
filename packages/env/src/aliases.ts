import type { Env } from './values.ts';

/** The project that Sanity's integration on Vercel names, if any. */
export function integrationProject(env: Env): string | undefined {
  return env.SANITY_API_PROJECT_ID || env.SANITY_STUDIO_PROJECT_ID;
}

/** The variables, with ours filled in from those that Sanity's integration on Vercel sets. Ours win. */
export function withAliases(env: Env): Env {
  const theirs = integrationProject(env);
  const projectId = env.PUBLIC_SANITY_PROJECT_ID || theirs;
  // Another project's dataset would be the wrong one.
  const isSame = projectId && (!theirs || theirs === projectId);
  const dataset =
    env.PUBLIC_SANITY_DATASET || (isSame && (env.SANITY_API_DATASET || env.SANITY_STUDIO_DATASET));
  return {
    ...env,
    ...(projectId && { PUBLIC_SANITY_PROJECT_ID: projectId }),
    ...(dataset && { PUBLIC_SANITY_DATASET: dataset }),
  };
}
