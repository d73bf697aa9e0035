import { shareCard } from '#lib/server/outputs/share-card.ts';
import type { RequestHandler } from './$types';

export { config } from '#lib/server/isr.ts';

// The URL names a document and nothing else, so nobody can put their own words on our card.
export const GET: RequestHandler = async ({ locals, params }) =>
  new Response(await shareCard(locals, params.id), { headers: { 'content-type': 'image/png' } });
