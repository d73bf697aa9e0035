import { handleContent } from '#lib/server/content.ts';
import { handleHeaders } from '#lib/server/headers.ts';
import { config } from '#lib/server/isr.ts';
import { log } from '#lib/server/log.ts';
import { handlePreview } from '#lib/server/preview.ts';
import { isVercel } from '#lib/server/vercel.ts';
import { wordpress } from '#lib/server/wordpress.ts';
import { building } from '$app/env';
import * as env from '$app/env/private';
import { PUBLIC_SITE_URL } from '$app/env/public';
import { checkEnv, describeProblems } from '@repo/env';
import { handleIsr, setHost, vercelHost } from '@repo/isr';
import { sequence, type HandleServerError, type ServerInit } from '@sveltejs/kit/hooks';

export const init: ServerInit = () => {
  const { errors, warnings } = checkEnv(process.env);
  const problems = [...errors, ...warnings];
  if (!building && problems.length > 0) console.warn(describeProblems(problems));

  // On Node, server/index.ts brings the cache.
  if (!isVercel) return;
  setHost(
    vercelHost({
      bypassToken: env.BYPASS_TOKEN,
      protectionSecret: env.VERCEL_AUTOMATION_BYPASS_SECRET,
      origin: env.VERCEL_ENV === 'production' ? PUBLIC_SITE_URL : undefined,
      renderSeconds: config.maxDuration,
    }),
  );
};

export const handle = sequence(wordpress, handleHeaders, handleIsr, handlePreview, handleContent);

export const handleError: HandleServerError = ({ kind, error, event }) => {
  // Not the query string, which can hold a preview secret.
  if (kind === 'unknown') log('error', 'request', { path: event.url.pathname, error });
};
