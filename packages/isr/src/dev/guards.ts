import { localeOfPath, localePath } from '@repo/site';
import type { createSharedRender } from '../node/shared-render.ts';
import { pageOf } from './advice.ts';

/**
 * Whether a hook keeps strangers from a page that the site tells them about. A hook may also serve
 * URLs of its own, close the whole site, or send `/` to a language: none of those gives anything away.
 */
export async function isUnlistedGuard(
  { ask }: ReturnType<typeof createSharedRender>,
  { origin, pathname }: URL,
): Promise<boolean> {
  const path = pageOf(pathname);
  if (path === localePath(localeOfPath(path))) return false;
  const sitemap = await ask(`${origin}/sitemap.xml`, false);
  const xml = 'response' in sitemap ? await sitemap.response.text() : '';
  const listed = xml.matchAll(/<loc>(.*?)<\/loc>/g);
  if (!listed.some(([, url = '']) => URL.parse(url)?.pathname === path)) return false;

  // The page itself, since the status of its data says nothing.
  const page = await ask(origin + path, false);
  if (!('personal' in page) || page.personal !== 'hook') return false;
  // The proxy says 404 for a page that is still WordPress's.
  const isProxied = page.status === 404 && !!process.env.WORDPRESS_URL;
  return !isProxied && ![301, 308, 500].includes(page.status);
}
