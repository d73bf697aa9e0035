import { markdownResponse } from '#lib/server/markdown.ts';
import { notFound } from '#lib/server/not-found.ts';
import { getPost } from '#lib/server/posts.ts';
import type { RequestHandler } from './$types';

export { config } from '#lib/server/isr.ts';

export const GET: RequestHandler = async ({ locals, url, params }) =>
  markdownResponse(await getPost(locals, params.slug)) ?? notFound({ locals, url });
