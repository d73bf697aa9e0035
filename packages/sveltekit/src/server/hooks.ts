import { building, dev } from '$app/env';
import { createContentHandle, type ContentOptions } from '@repo/content';
import { checkEnv, describeProblems, isStaging, siteUrl } from '@repo/core';
import { log } from '@repo/core/node';
import { attachVercel, handleIsr } from '@repo/isr';
import { securityHeaders, type Policy } from '@repo/seo/headers';
import type { RequestEvent } from '@sveltejs/kit';
import { sequence, type Handle, type HandleServerError } from '@sveltejs/kit/hooks';
import { client } from './client.ts';
import { handlePreview, type SiteLocals } from './preview.ts';
import { csrf, refusalOf, type CsrfOptions } from './request-checks.ts';

export type { SiteLocals };

export interface SiteOptions extends Pick<ContentOptions, 'blocks' | 'textFields'> {
  /** Which forms from other sites are let through. */
  csrf?: CsrfOptions;
  /** The third parties that the CSP allows on pages, and those that it also allows in the Studio. */
  headers?: { allowed?: Policy; allowedInStudio?: Policy };
  /** Serves the URLs that the site does not have. It is told which requests the site would refuse. */
  proxy?: { handleWith(refusalOf: (event: RequestEvent) => Promise<Response | undefined>): Handle };
  /** The font files to preload. Default: none. */
  preloadFonts?: RegExp;
}

function handleHeaders({ allowed = {}, allowedInStudio }: SiteOptions['headers'] = {}): Handle {
  const { env } = process;
  return securityHeaders({
    allowed,
    allowedInStudio,
    siteUrl: siteUrl(env),
    studioUrl: env.PUBLIC_SANITY_STUDIO_URL,
    apiHost: env.PUBLIC_SANITY_API_HOST,
    noIndex: isStaging(env),
    dev,
    hasToolbar: env.VERCEL_ENV === 'preview',
    isPreview: ({ locals, route }) =>
      Boolean((locals as SiteLocals).preview) || route.id === '/api/preview',
  });
}

const preloading =
  (fonts: RegExp): Handle =>
  ({ event, resolve }) =>
    resolve(event, { preload: ({ type, path }) => type !== 'font' || fonts.test(path) });

/**
 * The starter's one hook: the CSRF check, security headers, cache tags, preview and `locals.content`.
 * Your own hooks go before or after it, in a `sequence`.
 */
export function handleSite(options: SiteOptions): Handle {
  const { blocks, textFields, csrf: checks = {}, proxy, preloadFonts } = options;
  const { errors, warnings } = checkEnv(process.env);
  const problems = [...errors, ...warnings];
  if (!building && problems.length > 0) console.warn(describeProblems(problems));
  // Often someone's own login, and Sanity's integration sets one on Vercel. The site needs none.
  if (!building) delete process.env.SANITY_API_WRITE_TOKEN;
  attachVercel(process.env);

  const studioUrl = process.env.PUBLIC_SANITY_STUDIO_URL || '/studio';
  return sequence(
    // First, so that the site's headers stay off the other site's pages.
    ...(proxy ? [proxy.handleWith((event) => refusalOf(event, checks))] : []),
    csrf(checks),
    handleHeaders(options.headers),
    handleIsr,
    handlePreview,
    createContentHandle({ client, blocks, textFields, studioUrl }),
    ...(preloadFonts ? [preloading(preloadFonts)] : []),
  );
}

/** Logs an unexpected error, without the query string, which can hold a preview secret. */
export const handleError: HandleServerError = ({ kind, error, event }) => {
  if (kind === 'unknown') log('error', 'request', { path: event.url.pathname, error });
};
