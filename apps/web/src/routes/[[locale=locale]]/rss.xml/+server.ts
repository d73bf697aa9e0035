import { feed } from '#lib/server/outputs/feed.ts';
import type { RequestHandler } from './$types';

export { config } from '#lib/server/isr.ts';

export const GET: RequestHandler = async ({ locals }) =>
  new Response(await feed(locals), {
    headers: { 'content-type': 'application/rss+xml; charset=utf-8' },
  });
