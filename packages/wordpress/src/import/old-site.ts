import { parseAddress } from '@repo/schema';
import type { Attachment, Entry, Survey } from './survey.ts';

const hostOf = (url: URL | null): string | undefined => url?.host.replace(/^www\./, '');

/** What was at each of the WordPress site's addresses. */
export class OldSite {
  readonly survey: Survey;
  /** Paths as our redirects spell them. A permalink beats another entry's earlier address. */
  readonly paths = new Map<string, Entry>();
  readonly #host: string | undefined;
  readonly #files: Set<string>;
  readonly #attached: Map<string, Attachment[]>;

  constructor(survey: Survey) {
    this.survey = survey;
    this.#host = hostOf(URL.parse(survey.siteUrl));
    const attachments = [...survey.attachments.values()];
    this.#files = new Set(attachments.map(({ url }) => url));
    this.#attached = Map.groupBy(attachments, ({ parent }) => parent);

    const entries = [...survey.entries.values()].sort((a, b) => +b.isPublic - +a.isPublic);
    for (const urlsOf of [(urls: string[]) => urls.slice(0, 1), (urls: string[]) => urls]) {
      for (const entry of entries) {
        for (const path of urlsOf(entry.oldUrls).map((url) => this.pathOf(url))) {
          if (path && !this.paths.has(path)) this.paths.set(path, entry);
        }
      }
    }
  }

  /** Undefined for an address such as `/?p=1`, which has no path of its own. */
  pathOf(address: string): string | undefined {
    const url = address ? this.resolve(address) : null;
    if (!url || url.search || !/^https?:$/.test(url.protocol)) return;
    return parseAddress(url.origin + url.pathname, url.origin);
  }

  /** Makes an address absolute, as a browser would on the page of `from`. */
  resolve(address: string, from?: Entry): URL | null {
    const base = URL.parse(from?.oldUrls[0] ?? '') ?? URL.parse(this.survey.siteUrl);
    return URL.parse(address, base?.href);
  }

  isOwn(url: URL): boolean {
    return hostOf(url) === this.#host;
  }

  entryAt(url: URL): Entry | undefined {
    if (!this.isOwn(url)) return;
    const id = url.searchParams.get('p') ?? url.searchParams.get('page_id');
    if (id) return this.survey.entries.get(`post:${id}`);
    return this.paths.get(this.pathOf(url.origin + url.pathname) ?? '');
  }

  /** The upload that a resized copy, such as `a-300x200.jpg`, was made from. */
  originalOf(src: string): string {
    const original = src.replace(/\?.*/, '').replace(/-\d+x\d+(?=\.\w+$)/, '');
    return !this.#files.has(src) && this.#files.has(original) ? original : src;
  }

  attachedTo(key: string): Attachment[] {
    return this.#attached.get(key) ?? [];
  }
}
