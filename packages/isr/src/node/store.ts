import { LRUCache } from 'lru-cache';
import type { Entry } from './entry.ts';

/** The pages of one process. The least recently used go when they outgrow `maxBytes`. */
export class MemoryStore {
  #entries: LRUCache<string, Entry>;
  /** For each render under way, the tags that were purged since it began. */
  #renders = new Set<Set<string>>();

  constructor(maxBytes = 64 * 1024 * 1024) {
    this.#entries = new LRUCache({
      maxSize: maxBytes,
      sizeCalculation: (entry, key) => entry.bytes + key.length,
    });
  }

  get bytes(): number {
    return this.#entries.calculatedSize;
  }

  get(key: string): Entry | undefined {
    return this.#entries.get(key);
  }

  delete(key: string): void {
    this.#entries.delete(key);
  }

  isFresh(entry: Entry): boolean {
    return Date.now() < entry.expiresAt;
  }

  /**
   * Call this before a render, and the returned function after it. That stores the entry and gives
   * true, unless one of its tags was purged in between.
   */
  begin(key: string): (entry?: Entry) => boolean {
    const purged = new Set<string>();
    this.#renders.add(purged);
    return (entry) => {
      this.#renders.delete(purged);
      if (entry?.tags.some((tag) => purged.has(tag))) return false;
      if (entry) this.#entries.set(key, entry);
      return true;
    };
  }

  /** The byte limit keeps entries to some thousands, so a scan is quick and needs no index. */
  protected drop(tags: string[]): void {
    const purged = new Set(tags);
    for (const render of this.#renders) for (const tag of tags) render.add(tag);
    for (const [key, entry] of [...this.#entries]) {
      if (entry.tags.some((tag) => purged.has(tag))) this.#entries.delete(key);
    }
  }

  /** Resolves when no instance within reach serves an entry with one of these tags. */
  async purge(tags: string[]): Promise<void> {
    this.drop(tags);
  }

  close(): void {}
}
