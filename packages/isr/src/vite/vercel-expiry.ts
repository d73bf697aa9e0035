// Vercel fixes a route's expiry when it is built, so the source has to tell what a response will use.
import type { Env } from '@repo/core';
import type { Config } from '@sveltejs/adapter-vercel';
import type { RouteDefinition } from '@sveltejs/kit';
import { globSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { secondsOf } from '../expiry.ts';

const commentLines = /^\s*(\/\/|\/\*|\* ).*/gm;
const changesUnannounced = /(?<![\w.])now\(\s*\)|\bdependencies\.add\(/;

/** The files in `src` that use GROQ's `now()` or outside data. */
export function timedFiles(src: string): string[] {
  return globSync('**/*.{ts,js,svelte}', { cwd: src })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => {
      const code = readFileSync(join(src, file), 'utf8').replace(commentLines, '');
      return (
        changesUnannounced.test(code) ||
        (/server|\+(page|layout)\.[jt]s/.test(file) && /\bfetch\(/.test(code))
      );
    });
}

/**
 * Replaces each `auto` expiry with seconds. A `timed` file under `routes/` shortens the expiry of
 * the routes in and below its folder. One elsewhere, as in `lib/`, shortens that of every route.
 */
export function settleExpiry(routes: RouteDefinition<Config>[], env: Env, timed: string[]): void {
  const hasWebhook = Boolean(env.SANITY_WEBHOOK_SECRET) && env.VERCEL_ENV !== 'preview';
  const folders = timed.map((file) =>
    file.startsWith('routes/') ? `${posix.dirname(file)}/` : '',
  );
  for (const route of routes) {
    const { isr } = route.config;
    if (!isr || isr.expiration !== 'auto') continue;
    const isTimed = folders.some((folder) => `routes${route.id}/`.startsWith(folder));
    const expiration = secondsOf(isr.expiration, hasWebhook && !isTimed);
    route.config = { ...route.config, isr: { ...isr, expiration } };
  }
}
