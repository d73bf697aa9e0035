import { decodePath } from '@repo/core';
import { hostOf } from './old-site.ts';
import type { Attachment, Survey } from './survey.ts';

const pathOf = (url: string): string => decodePath(URL.parse(url)?.pathname ?? '');

/** WordPress keeps a large upload as `a-scaled.jpg`, but names its sizes after `a.jpg`. */
const stemOf = (path: string): string => path.replace(/-(scaled|rotated)(?=\.\w+$)/, '');

/** WordPress's media library, and which of its files the posts have used. */
export class Library {
  readonly #byId: Map<string, Attachment>;
  readonly #byParent: Map<string, Attachment[]>;
  readonly #byPath: Map<string, Attachment>;
  readonly #hosts: Set<string | undefined>;
  readonly unused: Set<Attachment>;

  constructor({ attachments, siteUrl }: Survey) {
    const all = [...attachments.values()];
    this.#byId = attachments;
    this.#byParent = Map.groupBy(all, ({ parent }) => parent);
    this.#byPath = new Map([
      ...all.map((each) => [stemOf(pathOf(each.url)), each] as const),
      ...all.map((each) => [pathOf(each.url), each] as const),
    ]);
    this.#hosts = new Set([siteUrl, ...all.map(({ url }) => url)].map(hostOf));
    this.unused = new Set(all);
  }

  /** The upload that a URL is a copy of, such as `a-300x200.jpg` or one on Jetpack's CDN. */
  #find(address: string): Attachment | undefined {
    const url = address.replace(/^(https?:\/\/)i\d\.wp\.com\//, '$1');
    if (!this.#hosts.has(hostOf(url))) return;
    const path = pathOf(url);
    const full = path.replace(/-\d+x\d+(?=\.\w+$)/, '');
    return this.#byPath.get(path) ?? this.#byPath.get(full) ?? this.#byPath.get(stemOf(full));
  }

  /** Whether a URL is one of the old site's files. An export of only posts lists none. */
  has(url: string): boolean {
    const isUpload = this.#hosts.has(hostOf(url)) && /\/uploads\/.*\.\w+$/.test(pathOf(url));
    return isUpload || this.#find(url) !== undefined;
  }

  /** The URL from which to copy a file. */
  use(url: string): string {
    const found = this.#find(url);
    if (found) this.unused.delete(found);
    return found?.url ?? url;
  }

  /** The attachments with these ids, or with none given, those of the post with this key. */
  gallery(ids: string[], key: string): Attachment[] {
    if (ids.length === 0) return this.#byParent.get(key) ?? [];
    return ids.flatMap((id) => this.#byId.get(id) ?? []);
  }
}
