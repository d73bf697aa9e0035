import { BYPASS_TOKEN } from '$app/env/private';
import { hash } from 'node:crypto';

/** From vite.config.ts: null on Node, and for Vercel a hash of the build's BYPASS_TOKEN. */
declare const VERCEL_TOKEN_HASH: string | null;

export const isVercel = VERCEL_TOKEN_HASH !== null;

/** Vercel's cache knows the build's token. With any other, it would store a preview for everyone. */
export const canSkipCache =
  !isVercel || (!!BYPASS_TOKEN && hash('sha256', BYPASS_TOKEN) === VERCEL_TOKEN_HASH);
