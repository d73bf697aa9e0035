import { LRUCache } from 'lru-cache';

/** Values that go when one of their tags is purged, or the least recently used when there is no room. */
export class TaggedCache<Value extends { tags: string[]; bytes: number }> {
  #values: LRUCache<string, Value>;
  /** For each value that is being made, the tags that were purged since that began. */
  #pending = new Set<Set<string>>();

  constructor(maxBytes: number) {
    this.#values = new LRUCache({
      maxSize: Math.ceil(maxBytes),
      sizeCalculation: (value, key) => value.bytes + key.length,
    });
  }

  get bytes(): number {
    return this.#values.calculatedSize;
  }

  get(key: string): Value | undefined {
    return this.#values.get(key);
  }

  delete(key: string): void {
    this.#values.delete(key);
  }

  /** Counts the bytes of a value again, after it has grown. */
  resize(key: string): void {
    const value = this.#values.peek(key);
    if (value && this.#values.delete(key)) this.#values.set(key, value);
  }

  /** The returned function stores a value and gives true, unless one of its tags is purged first. */
  begin(key: string): (value?: Value) => boolean {
    const purged = new Set<string>();
    this.#pending.add(purged);
    return (value) => {
      this.#pending.delete(purged);
      if (value?.tags.some((tag) => purged.has(tag))) return false;
      if (value) this.#values.set(key, value);
      return true;
    };
  }

  /** The byte limit keeps values to some thousands, so a scan is quick and needs no index. */
  drop(tags: string[]): void {
    const purged = new Set(tags);
    for (const pending of this.#pending) for (const tag of tags) pending.add(tag);
    for (const [key, value] of [...this.#values]) {
      if (value.tags.some((tag) => purged.has(tag))) this.#values.delete(key);
    }
  }
}
