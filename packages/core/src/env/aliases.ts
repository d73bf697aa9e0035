import type { Env } from './env.ts';

/** The project that Sanity's integration on Vercel names, if any. */
export function integrationProject(env: Env): string | undefined {
  return env.SANITY_API_PROJECT_ID || env.SANITY_STUDIO_PROJECT_ID;
}

/** Our project and dataset, or else those that Sanity's integration on Vercel sets. */
export function projectIn(env: Env): { projectId?: string; dataset?: string } {
  const theirs = integrationProject(env);
  const projectId = env.PUBLIC_SANITY_PROJECT_ID || theirs;
  // Another project's dataset would be the wrong one.
  const isSame = projectId && (!theirs || theirs === projectId);
  const theirDataset = isSame ? env.SANITY_API_DATASET || env.SANITY_STUDIO_DATASET : undefined;
  return { projectId, dataset: env.PUBLIC_SANITY_DATASET || theirDataset };
}

/** The variables, with ours filled in from the integration's. */
export function withAliases(env: Env): Env {
  const { projectId, dataset } = projectIn(env);
  return {
    ...env,
    ...(projectId && { PUBLIC_SANITY_PROJECT_ID: projectId }),
    ...(dataset && { PUBLIC_SANITY_DATASET: dataset }),
  };
}
