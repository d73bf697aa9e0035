import type { RequestHandler } from './$types';

// This asks nothing of the CMS or Redis: an instance keeps serving while they are down.
export const GET: RequestHandler = () =>
  new Response('ok', { headers: { 'cache-control': 'no-store' } });
