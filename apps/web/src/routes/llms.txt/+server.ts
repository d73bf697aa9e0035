import { llmsText } from '#lib/server/llms.ts';
import type { RequestHandler } from './$types';

export { config } from '#lib/server/isr.ts';

export const GET: RequestHandler = async ({ locals }) =>
  new Response(await llmsText(locals), {
    headers: { 'content-type': 'text/plain; charset=utf-8' },
  });
