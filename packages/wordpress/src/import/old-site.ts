import { decodePath, parseAddress } from '@repo/core';
import type { Locale } from '@repo/site';
import type { Entry } from './entries.ts';
import type { Survey } from './survey.ts';

/** A URL's host, which is the same with and without `www.`. */
export const hostOf = (url: string): string | undefined =>
  URL.parse(url)?.host.replace(/^www\./, '');

/** The folders that all permalinks begin with, such as `news/`. WordPress puts archives there too. */
function frontOf(posts: Entry[], siteUrl: string): string {
  const links = posts.map(({ oldUrls: [link = ''] }) => link.slice(siteUrl.length));
  const front = /^([a-z][\w.-]*\/)+(?=.)/i.exec(links[0] ?? '')?.[0] ?? '';
  return links.every((link) => link.startsWith(front)) ? front : '';
}

/** What was at each of the WordPress site's URLs. */
export class OldSite {
  readonly survey: Survey;
  /** The site's language that it is imported into. */
  readonly locale: Locale;
  /** Paths as our redirects spell them. A permalink beats another entry's earlier URL. */
  readonly paths = new Map<string, Entry>();
  /** The folders in which archives may have been. */
  readonly fronts: string[];
  readonly #host: string | undefined;

  constructor(survey: Survey, locale: Locale) {
    this.survey = survey;
    this.locale = locale;
    this.#host = hostOf(survey.siteUrl);
    const entries = [...survey.entries.values()].sort((a, b) => +b.isPublic - +a.isPublic);
    const posts = entries.filter(({ type, isPublic }) => type === 'post' && isPublic);
    const front = frontOf(posts, survey.siteUrl);
    // With `/%category%/%postname%/`, it is only the posts' category.
    const isCategory = survey.entries.has(`category:${front.split('/')[0]}`);
    this.fronts = front && !isCategory ? ['', front] : [''];

    for (const urlsOf of [(entry: Entry) => entry.oldUrls.slice(0, 1), this.#urlsOf.bind(this)]) {
      for (const entry of entries) {
        for (const path of urlsOf(entry).map((url) => this.pathOf(url))) {
          if (path && !this.paths.has(path)) this.paths.set(path, entry);
        }
      }
    }
  }

  #urlsOf({ type, oldUrls }: Entry): string[] {
    if (type === 'post' || type === 'page') return oldUrls;
    // A category also answers under its parents, as in /category/news/local.
    const nested = oldUrls.map((url) =>
      url.replace(/(?<=^category\/).*/, (name) => {
        const chain = new Set([name]);
        for (const each of chain) chain.add(this.survey.parents.get(each) || each);
        return [...chain].reverse().join('/');
      }),
    );
    return this.fronts.flatMap((front) => [...oldUrls, ...nested].map((url) => front + url));
  }

  /** WordPress gives its front page the site's URL as a permalink. */
  get frontPage(): Entry | undefined {
    const entry = this.paths.get(this.pathOf('./') ?? '');
    return entry?.type === 'page' ? entry : undefined;
  }

  /** A URL's path and query, as our redirects spell them. */
  addressOf(typed: string): string | undefined {
    const url = typed ? this.resolve(typed) : null;
    if (!url || !/^https?:$/.test(url.protocol)) return;
    return parseAddress(url.origin + url.pathname + url.search, url.origin);
  }

  /** Undefined for a URL such as `/?p=1`, which has no path of its own. */
  pathOf(typed: string): string | undefined {
    const address = this.addressOf(typed);
    return address?.includes('?') ? undefined : address;
  }

  /** A page's slug after those of its parents. Its permalink has them even if the export does not. */
  slugsOf(page: Entry): string[] {
    const [root = '/', path = ''] = [this.pathOf('./'), this.pathOf(page.oldUrls[0] ?? '')];
    const segments = path.slice(root.length).split('/').map(decodePath);
    if (path.startsWith(root) && segments.at(-1) === decodePath(page.slug)) {
      return segments.filter((segment) => segment && segment !== 'index.php');
    }
    const chain = new Set([page]);
    for (const each of chain) chain.add(this.survey.entries.get(each.parent ?? '') ?? each);
    return [...chain].reverse().map(({ slug, title }) => decodePath(slug) || title);
  }

  /** Makes a URL absolute, as a browser would on the page of `from`. */
  resolve(address: string, from?: Entry): URL | null {
    const base = URL.parse(from?.oldUrls[0] ?? '') ?? URL.parse(this.survey.siteUrl);
    return URL.parse(address, base?.href);
  }

  isOwn(url: URL): boolean {
    return hostOf(url.href) === this.#host;
  }

  /** A URL as the new site links to it: a path, if it was the old site's. */
  hrefOf(url: URL): string {
    return this.isOwn(url) ? url.pathname.replace(/^\/+/, '/') + url.search + url.hash : url.href;
  }

  entryAt(url: URL): Entry | undefined {
    if (!this.isOwn(url)) return;
    const { entries, termKeys } = this.survey;
    const id = url.searchParams.get('p') ?? url.searchParams.get('page_id');
    if (id) return entries.get(`post:${id}`);
    const category = url.searchParams.get('cat');
    if (category) return entries.get(termKeys.get(category) ?? '');
    const entry = this.paths.get(this.pathOf(url.origin + url.pathname) ?? '');
    // Such as `/?s=word`, which is not the front page.
    return url.search && entry === this.frontPage ? undefined : entry;
  }
}
