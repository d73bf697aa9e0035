import { hearPurge } from '../queries/hearing.ts';
import type { Entry } from './entry.ts';
import { ResultStore } from './result-store.ts';
import { TaggedCache } from './tagged-cache.ts';

/** Anyone can make up URLs that give a 404 or a redirect, without end. */
const isNoPage = (entry: Entry) => entry.status !== 200 || entry.isRefusal;

/** What one process keeps: pages, and in a quarter of `maxBytes`, the results of queries. */
export class MemoryStore {
  #pages: TaggedCache<Entry>;
  readonly results: ResultStore;

  constructor(maxBytes = 64 * 1024 * 1024) {
    this.#pages = new TaggedCache(maxBytes * 0.75, isNoPage);
    this.results = new ResultStore(maxBytes * 0.25, (since) => since > this.trustedSince());
  }

  get bytes(): number {
    return this.#pages.bytes + this.results.bytes;
  }

  get(key: string): Entry | undefined {
    return this.#pages.get(key);
  }

  delete(key: string): void {
    this.#pages.delete(key);
  }

  resize(key: string): void {
    this.#pages.resize(key);
  }

  isFresh(entry: Entry): boolean {
    return Date.now() < entry.expiresAt && entry.renderedAt > this.trustedSince();
  }

  /** Whatever was read before this time may have missed a purge. */
  protected trustedSince(): number {
    return 0;
  }

  /**
   * Call this before a render, and the returned function after it. That stores the entry and gives
   * true, unless one of its tags was purged in between.
   */
  begin(key: string): (entry?: Entry) => boolean {
    return this.#pages.begin(key);
  }

  protected drop(tags: string[]): void {
    this.#pages.drop(tags);
    this.results.drop(tags);
    hearPurge(tags);
  }

  /** Resolves when no instance within reach serves an entry with one of these tags. */
  async purge(tags: string[]): Promise<void> {
    this.drop(tags);
  }

  async close(): Promise<void> {}
}
