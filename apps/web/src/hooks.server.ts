import { handleContent } from '#lib/server/content.ts';
import { handleHeaders } from '#lib/server/headers.ts';
import { log } from '#lib/server/log.ts';
import { handlePreview } from '#lib/server/preview.ts';
import { wordpress } from '#lib/server/wordpress.ts';
import { building, dev } from '$app/env';
import { checkEnv, describeProblems } from '@repo/env';
import { attachVercel, handleIsr } from '@repo/isr';
import { requestChecks } from '@repo/request-checks';
import {
  sequence,
  type Handle,
  type HandleServerError,
  type ServerInit,
} from '@sveltejs/kit/hooks';

export const init: ServerInit = () => {
  const { errors, warnings } = checkEnv(process.env);
  const problems = [...errors, ...warnings];
  if (!building && problems.length > 0) console.warn(describeProblems(problems));
  attachVercel(process.env);
};

/** Of the font's files, only the one that nearly every page needs is loaded ahead. */
const preloadFont: Handle = ({ event, resolve }) =>
  resolve(event, { preload: ({ type, path }) => type !== 'font' || path.includes('-latin-wght') });

export const handle = sequence(
  wordpress,
  // SvelteKit's own CSRF and trailing-slash checks are off, and this makes them.
  requestChecks({ dev }),
  handleHeaders,
  handleIsr,
  handlePreview,
  handleContent,
  preloadFont,
);

export const handleError: HandleServerError = ({ kind, error, event }) => {
  // Not the query string, which can hold a preview secret.
  if (kind === 'unknown') log('error', 'request', { path: event.url.pathname, error });
};
