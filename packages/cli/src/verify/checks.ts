import { findMovedOrigin } from '../site-redirect.ts';
import type { Deployment } from './deployment.ts';

/** Throws what is wrong and what to do. It may return a detail worth showing. */
export type Check = (site: Deployment) => Promise<unknown>;

export function need(condition: unknown, explanation: string): asserts condition {
  if (!condition) throw new Error(explanation);
}

const cmsAdvice =
  "Check the project id, the dataset and the read token, and read the server's log.";

/** The paths in a sitemap, or in the first part of an index. */
async function sitemapPaths(site: Deployment, path = '/sitemap.xml'): Promise<string[]> {
  const { status, text } = await site.get(path);
  need(status === 200, `${path} gave ${status}. ${cmsAdvice}`);
  const paths = (text.match(/(?<=<loc>)[^<]+/g) ?? []).map(
    (url) => new URL(url.replaceAll('&apos;', "'").replaceAll('&amp;', '&')).pathname,
  );
  need(paths[0], `${path} lists no URL. Publish a page.`);
  const isIndex = text.includes('<sitemapindex') && path === '/sitemap.xml';
  return isIndex ? sitemapPaths(site, paths[0]) : paths;
}

async function refuses(site: Deployment, path: string, body?: string): Promise<void> {
  const { status, headers } = await site.get(path, body ? { method: 'POST', body } : undefined);
  need(
    status === 401 && !headers.getSetCookie().some((cookie) => cookie.startsWith('preview=')),
    `${path} gave a stranger ${status}, not 401. Check for a proxy or a rewrite in front of it.`,
  );
}

export const checks: Record<string, Check> = {
  async Pages({ home, get }) {
    need(home.status === 200, `The home page gave ${home.status}. ${cmsAdvice}`);
    need(/<title>[^<]/.test(home.text), 'The home page has no title. Is this the right site?');
    const { status } = await get('/no-such-page-here');
    need(status === 404, `An unknown URL gave ${status}, not 404.`);
  },

  async 'Canonical origin'({ home, origin }) {
    const canonical = /<link rel="canonical" href="([^"]+)"/.exec(home.text)?.[1];
    const named = URL.parse(canonical ?? '')?.origin;
    const moved = named && named !== origin && (await findMovedOrigin(named));
    need(
      !moved,
      `The home page gives ${canonical} as its canonical URL, which redirects to ${moved}. Set PUBLIC_SITE_URL to the one that answers.`,
    );
    need(
      named === origin,
      `The home page gives ${canonical ?? 'nothing'} as its canonical URL. If ${origin} is the public one, set PUBLIC_SITE_URL to it.`,
    );
  },

  async Sitemap(site) {
    const paths = await sitemapPaths(site);
    const some = paths.filter((_, index) => index % Math.ceil(paths.length / 10) === 0);
    for (const path of some) {
      const { status } = await site.get(path);
      need(status === 200, `It lists ${path}, which gave ${status}. A webhook may have been lost.`);
    }
    return `${some.length} of ${paths.length} URLs opened`;
  },

  async Robots({ home, get }) {
    const { status, text } = await get('/robots.txt');
    need(status === 200, `/robots.txt gave ${status}. A 5xx there stops all crawling.`);
    if (home.headers.get('x-robots-tag') === 'noindex')
      return 'a staging site, kept out of search engines';
    need(/^Sitemap: /m.test(text), '/robots.txt names no sitemap.');
    need(!/^Disallow: \/\s*$/m.test(text), '/robots.txt shuts out every crawler.');
  },

  async Headers({ home, origin }) {
    const names = ['content-security-policy', 'x-content-type-options', 'referrer-policy'];
    if (origin.startsWith('https:')) names.push('strict-transport-security');
    const missing = names.filter((name) => !home.headers.has(name));
    need(
      missing.length === 0,
      `Missing: ${missing.join(', ')}. Check that no proxy strips headers, and that PUBLIC_SITE_URL has the right scheme.`,
    );
  },

  async Cache({ get }) {
    const { headers } = await get('/');
    const outcome = headers.get('x-vercel-cache') ?? headers.get('x-cache') ?? 'no cache header';
    need(
      /HIT|STALE/.test(outcome),
      `A second request gave ${outcome}. Check PAGE_CACHE, and that no hook sets a cookie on the page.`,
    );
  },

  async 'Strangers are refused'(site) {
    await refuses(site, '/api/preview?sanity-preview-secret=stranger');
    await refuses(site, '/api/webhooks/sanity', '{}');
    await refuses(site, '/api/revalidate', '{}');
    return 'preview, webhook and revalidation';
  },
};
