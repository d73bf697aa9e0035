import { sitemap } from '#lib/server/sitemap.ts';
import { wordpress } from '#lib/server/wordpress.ts';
import type { RequestHandler } from './$types';

export { config } from '#lib/server/isr.ts';

export const GET: RequestHandler = async ({ locals }) =>
  sitemap(locals, await wordpress.sitemaps());
