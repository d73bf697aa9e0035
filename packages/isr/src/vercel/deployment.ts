import { siteUrl, type Env } from '@repo/core';
import { hash } from 'node:crypto';
import { setHost } from '../host.ts';
import { vercelHost } from './host.ts';

export interface VercelBuild {
  /** Of the BYPASS_TOKEN that the build had. */
  tokenHash: string;
  renderSeconds: number;
}

/** From the plugin of `hosting`. It is null on Node, and undefined outside Vite. */
declare const VERCEL_BUILD: VercelBuild | null | undefined;
const build = typeof VERCEL_BUILD === 'undefined' ? null : VERCEL_BUILD;

/** Whether this is the build for Vercel. */
export const isVercel = build !== null;

/** Vercel's cache knows the build's token. With any other, it would store a preview for everyone. */
export function canSkipCache(bypassToken: string | undefined): boolean {
  return !build || (!!bypassToken && hash('sha256', bypassToken) === build.tokenHash);
}

/** On Vercel, sends tags and purges to its cache. On Node, the server brings its own. */
export function attachVercel(env: Env): void {
  if (!build) return;
  setHost(
    vercelHost({
      bypassToken: env.BYPASS_TOKEN,
      protectionSecret: env.VERCEL_AUTOMATION_BYPASS_SECRET,
      origin: env.VERCEL_ENV === 'production' ? siteUrl(env) : undefined,
      renderSeconds: build.renderSeconds,
    }),
  );
}
