import { NO_INDEX } from '$app/env/private';
import { absolute } from '@repo/content';
import { localeIds, localePath } from '@repo/schema';
import type { RequestHandler } from './$types';

// Each search costs requests to the CMS, and a crawler could try endless ones.
const disallowed = ['/api/', ...localeIds.map((locale) => `${localePath(locale, '/search')}?`)];

// This reads no content, as a 5xx here stops all crawling. Pages that are noindex stay allowed,
// on a staging site too: a crawler has to fetch a page to learn that it must not list it.
export const GET: RequestHandler = () => {
  const sitemap = NO_INDEX ? '' : `\nSitemap: ${absolute('/sitemap.xml')}\n`;
  const rules = disallowed.map((path) => `Disallow: ${path}\n`).join('');
  return new Response(`User-agent: *\n${rules}${sitemap}`, {
    headers: { 'content-type': 'text/plain; charset=utf-8' },
  });
};
