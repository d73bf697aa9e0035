import { getSite } from '#lib/server/queries/site.ts';
import { llmsText } from '@repo/content';
import type { RequestHandler } from './$types';

export { config } from '#lib/server/isr.ts';

export const GET: RequestHandler = async ({ locals }) =>
  new Response(await llmsText(locals, await getSite(locals)), {
    headers: { 'content-type': 'text/plain; charset=utf-8' },
  });
