import { markdownResponse } from '#lib/server/markdown.ts';
import { notFound } from '#lib/server/not-found.ts';
import { getHomePage, getPage } from '#lib/server/pages.ts';
import type { RequestHandler } from './$types';

export { config } from '#lib/server/isr.ts';

export const GET: RequestHandler = async ({ locals, url, params: { slug } }) =>
  markdownResponse(await (slug === 'index' ? getHomePage(locals) : getPage(locals, slug))) ??
  notFound({ locals, url });
