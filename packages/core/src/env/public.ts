// A file of its own, because a browser gets all that the Studio uses of a file that it shares.
import type { Env } from './env.ts';

/** Where the content is, by the `PUBLIC_` variables alone, which is all that a visitor's browser has. */
export function publicConfig(env: Env): { projectId: string; dataset: string; apiHost?: string } {
  const host = env.PUBLIC_SANITY_API_HOST;
  return {
    projectId: env.PUBLIC_SANITY_PROJECT_ID || 'local',
    dataset: env.PUBLIC_SANITY_DATASET || 'production',
    apiHost: host ? new URL(host).origin : undefined,
  };
}
