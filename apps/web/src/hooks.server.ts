import { handleContent } from '#lib/server/content.ts';
import { csrfOptions } from '#lib/server/csrf.ts';
import { handleHeaders } from '#lib/server/headers.ts';
import { log } from '#lib/server/log.ts';
import { handlePreview } from '#lib/server/preview.ts';
import { scheduler } from '#lib/server/schedule.ts';
import { wordpress } from '#lib/server/wordpress.ts';
import { building } from '$app/env';
import { checkEnv, describeProblems } from '@repo/env';
import { handleForms } from '@repo/forms';
import { attachVercel, handleIsr } from '@repo/isr';
import { csrf } from '@repo/request-checks';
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
  if (!building) scheduler.start();
};

/** Preloads only the font's Latin subset, which nearly every page needs. */
const preloadFont: Handle = ({ event, resolve }) =>
  resolve(event, { preload: ({ type, path }) => type !== 'font' || path.includes('-latin-wght') });

// Your own hooks can go anywhere. After `handleContent` they have `locals.content`.
export const handle = sequence(
  wordpress,
  csrf(csrfOptions),
  handleHeaders,
  handleIsr,
  handlePreview,
  handleContent,
  handleForms,
  preloadFont,
);

export const handleError: HandleServerError = ({ kind, error, event }) => {
  // Not the query string, which can hold a preview secret.
  if (kind === 'unknown') log('error', 'request', { path: event.url.pathname, error });
};
