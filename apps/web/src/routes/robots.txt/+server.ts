import { NO_INDEX } from '$app/env/private';
import { absolute } from '@repo/content';
import type { RequestHandler } from './$types';

// This reads no content, as a 5xx here stops all crawling. Pages that are noindex stay allowed,
// on a staging site too: a crawler has to fetch a page to learn that it must not list it.
export const GET: RequestHandler = () => {
  const sitemap = NO_INDEX ? '' : `\nSitemap: ${absolute('/sitemap.xml')}\n`;
  return new Response(`User-agent: *\nDisallow: /api/\n${sitemap}`, {
    headers: { 'content-type': 'text/plain; charset=utf-8' },
  });
};
