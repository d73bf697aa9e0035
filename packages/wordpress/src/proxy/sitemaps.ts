import type { Settings } from './options.ts';
import { atWordpress, loopHeader } from './request.ts';
import type { Rewrite } from './rewrite.ts';

/** Our own sitemap waits for this, so it is short. */
const timeoutMs = 3000;
const maxRedirects = 3;

/** The sitemaps at a path: itself or, as an index may not list another, those that it lists. */
async function sitemapsAt(path: string, settings: Settings): Promise<string[]> {
  const signal = AbortSignal.timeout(timeoutMs);
  let url = atWordpress(new URL(path, settings.wordpressUrl), settings);
  for (let hop = 0; hop <= maxRedirects; hop++) {
    const response = await fetch(url, {
      signal,
      redirect: 'manual',
      headers: { [loopHeader]: '1' },
    });
    const [xml, location] = [await response.text(), response.headers.get('location')];
    // SEO plugins redirect WordPress's sitemap to their own.
    if (location) url = atWordpress(new URL(location, url), settings);
    else if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
    else if (xml.includes('<urlset')) return [url.href.replaceAll('&', '&amp;')];
    else return xml.match(/(?<=<loc>\s{0,99}(?:<!\[CDATA\[)?)https?:[^\s<>\]]+/g) ?? [];
  }
  throw new Error(`${path} redirects too often.`);
}

/** Gives WordPress's sitemaps as `<sitemap>` elements. While it is down, they are the last known. */
export function createSitemaps(settings: Settings, rewrite: Rewrite): () => Promise<string[]> {
  const { sitemapUrls = ['/wp-sitemap.xml'], sitemapCacheSeconds = 3600 } = settings;
  const known = new Map<string, { urls: string[]; expires: number }>();
  const index = new URL('/sitemap.xml', settings.siteUrl);

  async function read(path: string): Promise<string[]> {
    try {
      if ((known.get(path)?.expires ?? 0) <= Date.now()) {
        const urls = await sitemapsAt(path, settings);
        known.set(path, { urls, expires: Date.now() + sitemapCacheSeconds * 1000 });
      }
    } catch (error) {
      console.error(`Cannot read WordPress's sitemap. ${error}`);
    }
    return known.get(path)?.urls ?? [];
  }

  return async () => {
    const urls = new Set((await Promise.all(sitemapUrls.map(read))).flat().map(rewrite));
    return [...urls]
      .filter((url) => url.startsWith(`${index.origin}/`) && url !== index.href)
      .map((url) => `<sitemap><loc>${url.replace(/&(?!#?\w+;)/g, '&amp;')}</loc></sitemap>`);
  };
}
