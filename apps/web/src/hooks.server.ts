import { createContent } from '#lib/server/content.ts';
import { preview } from '#lib/server/preview.ts';
import { building } from '$app/env';
import { NO_INDEX } from '$app/env/private';
import { checkEnv, describeProblems } from '@repo/env';
import { localeOfPath } from '@repo/schema';
import { sequence, type Handle, type ServerInit } from '@sveltejs/kit/hooks';

export const init: ServerInit = () => {
  const { errors, warnings } = checkEnv(process.env);
  const problems = [...errors, ...warnings];
  if (!building && problems.length > 0) console.warn(describeProblems(problems));
};

const handlePreview: Handle = async ({ event, resolve }) => {
  event.locals.preview = preview.isActive(event);
  const response = await resolve(event);
  if (event.locals.preview) response.headers.set('cache-control', 'private, no-store');
  if (event.locals.preview || NO_INDEX) response.headers.set('x-robots-tag', 'noindex');
  return response;
};

const handleContent: Handle = ({ event, resolve }) => {
  const { locals } = event;
  locals.locale = localeOfPath(event.url.pathname);
  locals.content = createContent(locals);
  return resolve(event, {
    transformPageChunk: ({ html }) => html.replace('%lang%', locals.locale),
    preload: ({ type, path }) => type !== 'font' || path.includes('-latin-wght'),
  });
};

export const handle = sequence(handlePreview, handleContent);
