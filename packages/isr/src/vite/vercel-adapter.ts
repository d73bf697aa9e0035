import { redirectParams, withAliases } from '@repo/core';
import { usesNow } from '@repo/core/groq';
import { exitOnEnvErrors, exitWith } from '@repo/core/node';
import { takePrerendered } from '@repo/seo/prerendered';
import { extraRedirectParams, guardedPaths, guardedPattern } from '@repo/site';
import { rules } from '@repo/site/rules';
import adapterVercel from '@sveltejs/adapter-vercel';
import type { Adapter } from '@sveltejs/kit';
import { settleExpiry, timedFiles } from './vercel-expiry.ts';
import { completeOutput, withAllRoutes } from './vercel-output.ts';
import { secureRoutes } from './vercel-routes.ts';

/** Beside a render's time, a webhook needs this to wait for its change, purge, and purge again. */
const webhookSeconds = 35;

function exitIfItCouldNotWork(): void {
  const env = withAliases(process.env);
  const missing = ['PUBLIC_SANITY_PROJECT_ID', 'BYPASS_TOKEN'].filter((name) => !env[name]);
  if (missing.length > 0) {
    exitWith(
      `Cannot build for Vercel without ${missing.join(' and ')}. Run \`pnpm connect\` on your computer, ` +
        "paste the file .env.host into the project's environment variables on Vercel, and deploy again.",
    );
  }
  exitOnEnvErrors();
}

/** adapter-vercel, which refuses a site that could leak a draft, lose a form or stay stale. */
export function vercelAdapter(renderSeconds: number): Adapter {
  if (process.env.VERCEL) exitIfItCouldNotWork();
  const maxDuration = renderSeconds + webhookSeconds;
  const adapter = adapterVercel({ runtime: 'nodejs24.x', maxDuration });
  return {
    ...adapter,
    async adapt(builder) {
      secureRoutes(builder.routes, { bypassToken: process.env.BYPASS_TOKEN, renderSeconds });
      const timed = timedFiles('src');
      if ([...rules.values()].some(usesNow)) timed.push('the route table');
      if (timed.length > 0)
        console.log(`Pages expire hourly for \`now()\` or outside data in ${timed.join(', ')}.`);
      settleExpiry(builder.routes, process.env, timed);
      const prerendered = takePrerendered(builder, { keepsElement: true });
      await adapter.adapt(withAllRoutes(builder));
      const guarded = guardedPaths.length > 0 ? guardedPattern : undefined;
      const diverting = redirectParams(extraRedirectParams);
      await completeOutput('.vercel/output', { guarded, diverting }, prerendered);
    },
  };
}
