import { projectIn } from './aliases.ts';
import type { Env } from './env.ts';
import { publicConfig } from './public.ts';

/** The version of Sanity's API that the site, the Studio and the commands speak. */
export const apiVersion = '2025-02-19';

/** Whether no project is named, so that the commands bring their own lake. */
export function usesLocalLake(env: Env): boolean {
  return !projectIn(env).projectId && !env.PUBLIC_SANITY_API_HOST;
}

/** Whether the content is in a project at Sanity, where editors have real logins. */
export function usesProject(env: Env): boolean {
  return Boolean(projectIn(env).projectId);
}

interface ClientConfig {
  projectId: string;
  dataset: string;
  apiVersion: string;
  useCdn: false;
  apiHost?: string;
  useProjectHostname?: false;
}

/** Where the content is, as options for `@sanity/client`. */
export function clientConfig(env: Env): ClientConfig {
  const { projectId, dataset } = projectIn(env);
  const { apiHost, ...project } = publicConfig({
    PUBLIC_SANITY_PROJECT_ID: projectId,
    PUBLIC_SANITY_DATASET: dataset,
    PUBLIC_SANITY_API_HOST: env.PUBLIC_SANITY_API_HOST,
  });
  return {
    ...project,
    apiVersion,
    // Sanity's CDN can lag a minute, and would refill a purged page with old content.
    useCdn: false,
    ...(apiHost ? { apiHost, useProjectHostname: false } : {}),
  };
}

/** The canonical origin. It never comes from a request, so no header can change a page. */
export function siteUrl(env: Env): string {
  const vercelHost = env.VERCEL_PROJECT_PRODUCTION_URL;
  const fallback = vercelHost ? `https://${vercelHost}` : `http://localhost:${env.PORT || 3000}`;
  return URL.parse(env.PUBLIC_SITE_URL || fallback)?.origin ?? fallback;
}

/** Whether search engines should stay away from this whole deployment. */
export function isStaging(env: Env): boolean {
  return /^(1|true)$/i.test(env.NO_INDEX ?? '') || env.VERCEL_ENV === 'preview';
}

/** The Studio's origin, if that is not the site's. */
export function separateStudioOrigin(env: Env): string | undefined {
  const origin = URL.parse(env.PUBLIC_SANITY_STUDIO_URL ?? '')?.origin;
  return origin === siteUrl(env) ? undefined : origin;
}
