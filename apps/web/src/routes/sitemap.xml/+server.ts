import { sitemap } from '#lib/server/sitemap.ts';
import type { RequestHandler } from './$types';

export { config } from '#lib/server/isr.ts';

export const GET: RequestHandler = ({ locals }) => sitemap(locals);
