import { sitemapRoutes } from '#lib/server/sitemap-routes.ts';
import { wordpress } from '#lib/server/wordpress.ts';
import { sitemap } from '@repo/content';
import type { RequestHandler } from './$types';

export { config } from '#lib/server/isr.ts';

export const GET: RequestHandler = async ({ locals }) =>
  sitemap(locals, sitemapRoutes, await wordpress.sitemaps());
