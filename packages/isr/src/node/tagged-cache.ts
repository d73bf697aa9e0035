import { LRUCache } from 'lru-cache';

/** The share of the room that only spare values can use. They also use whatever else is free. */
const spareShare = 0.1;

/** Values that go when one of their tags is purged, or the least recently used when there is no room. */
export class TaggedCache<Value extends { tags: string[]; bytes: number }> {
  #main: LRUCache<string, Value>;
  /** Low-priority values, such as 404s, which never evict a main one. */
  #spare: LRUCache<string, Value>;
  #isSpare: (value: Value) => boolean;
  /** For each value that is being made, the tags that were purged since that began. */
  #pending = new Set<Set<string>>();

  constructor(maxBytes: number, isSpare: (value: Value) => boolean) {
    const create = (bytes: number) =>
      new LRUCache<string, Value>({
        maxSize: Math.ceil(bytes),
        sizeCalculation: (value, key) => value.bytes + key.length,
      });
    this.#main = create(maxBytes * (1 - spareShare));
    this.#spare = create(maxBytes);
    this.#isSpare = isSpare;
  }

  get bytes(): number {
    return this.#main.calculatedSize + this.#spare.calculatedSize;
  }

  get(key: string): Value | undefined {
    return this.#main.get(key) ?? this.#spare.get(key);
  }

  delete(key: string): void {
    this.#main.delete(key);
    this.#spare.delete(key);
  }

  #set(key: string, value: Value): void {
    this.delete(key);
    (this.#isSpare(value) ? this.#spare : this.#main).set(key, value);
    while (this.bytes > this.#spare.maxSize) this.#spare.pop();
  }

  /** Counts the bytes of a value again, after it has grown. */
  resize(key: string): void {
    const value = this.get(key);
    if (value) this.#set(key, value);
  }

  /** The returned function stores a value and gives true, unless one of its tags is purged first. */
  begin(key: string): (value?: Value) => boolean {
    const purged = new Set<string>();
    this.#pending.add(purged);
    return (value) => {
      this.#pending.delete(purged);
      if (value?.tags.some((tag) => purged.has(tag))) return false;
      if (value) this.#set(key, value);
      return true;
    };
  }

  /** The byte limit keeps values to some thousands, so a scan is quick and needs no index. */
  drop(tags: string[]): void {
    const purged = new Set(tags);
    for (const pending of this.#pending) for (const tag of tags) pending.add(tag);
    for (const [key, value] of [...this.#main, ...this.#spare]) {
      if (value.tags.some((tag) => purged.has(tag))) this.delete(key);
    }
  }
}
