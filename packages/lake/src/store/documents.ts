import { isObject } from '@repo/core/json';
import { publishedIdOf, referencesIn, type Doc } from '../document.ts';

export type IndexName = 'type' | 'slug' | 'references' | 'versionOf';

function* entriesOf(doc: Doc): Generator<[IndexName, string]> {
  yield ['type', doc._type];
  const publishedId = publishedIdOf(doc._id);
  if (publishedId !== doc._id) yield ['versionOf', publishedId];
  if (isObject(doc.slug) && typeof doc.slug.current === 'string') yield ['slug', doc.slug.current];
  for (const { id } of referencesIn(doc)) yield ['references', id];
}

const NONE: ReadonlySet<string> = new Set();

/** Every document, in memory and indexed. A stored document is replaced, never modified. */
export class Documents {
  #byId = new Map<string, Doc>();
  #indexes: Record<IndexName, Map<string, Set<string>>> = {
    type: new Map(),
    slug: new Map(),
    references: new Map(),
    versionOf: new Map(),
  };
  /** Long query results that hold until the next write. */
  readonly memo = new Map<string, Doc[]>();

  get(id: string): Doc | undefined {
    return this.#byId.get(id);
  }

  ids(): MapIterator<string> {
    return this.#byId.keys();
  }

  idsWith(index: IndexName, value: string): ReadonlySet<string> {
    return this.#indexes[index].get(value) ?? NONE;
  }

  set(id: string, doc: Doc | undefined): undefined {
    if (this.memo.size > 0) this.memo.clear();
    const old = this.#byId.get(id);
    for (const [index, value] of old ? entriesOf(old) : []) {
      const ids = this.#indexes[index].get(value);
      ids?.delete(id);
      if (ids?.size === 0) this.#indexes[index].delete(value);
    }
    if (!doc) return void this.#byId.delete(id);
    this.#byId.set(id, doc);
    for (const [index, value] of entriesOf(doc)) {
      const ids = this.#indexes[index].get(value);
      if (ids) ids.add(id);
      else this.#indexes[index].set(value, new Set([id]));
    }
  }
}
