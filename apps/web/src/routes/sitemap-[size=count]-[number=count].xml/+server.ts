import { sitemapRoutes } from '#lib/server/sitemap-routes.ts';
import { sitemapPart } from '@repo/content';
import type { RequestHandler } from './$types';

export { config } from '#lib/server/isr.ts';

export const GET: RequestHandler = ({ locals, params }) =>
  sitemapPart(locals, sitemapRoutes, params);
