import { isPublicId, publishedIdOf, type Doc } from '../document.ts';
import type { Documents, IndexName } from '../store/documents.ts';

const WORTH_KEEPING = 64;

/** The dataset as one reader sees it under one perspective. Lists come in order of id. */
export class View {
  #documents: Documents;
  #editor: boolean;
  /** Id prefixes, of which the first that has a document wins. Undefined means `raw`. */
  #layers: string[] | undefined;

  constructor(documents: Documents, perspective: string, editor: boolean) {
    this.#documents = documents;
    this.#editor = editor;
    if (!editor || perspective === 'published') this.#layers = [];
    else if (perspective !== 'raw') {
      this.#layers = perspective
        .split(',')
        .filter((name) => name !== 'published')
        .map((name) => (/^(drafts|previewDrafts)$/.test(name) ? 'drafts.' : `versions.${name}.`));
    }
  }

  get(id: string): Doc | undefined {
    if (!this.#layers) return this.#documents.get(id);
    if (!isPublicId(id) && (!this.#editor || publishedIdOf(id) !== id)) return undefined;
    if (this.#layers.length === 0) return this.#documents.get(id);
    for (const prefix of [...this.#layers, '']) {
      const doc = this.#documents.get(prefix + id);
      if (doc) return { ...doc, _id: id, _originalId: doc._id };
    }
    return undefined;
  }

  all(): Doc[] {
    return this.remember('*', () => this.#resolve(this.#documents.ids()));
  }

  /** At most this many documents have the value. */
  estimate(index: IndexName | 'id', value: string): number {
    return index === 'id' ? 1 : this.#documents.idsWith(index, value).size;
  }

  /** Every document that has one of the values, and perhaps some whose other version has. */
  candidates(keys: [IndexName | 'id', string][]): Doc[] {
    const ids = () =>
      keys.flatMap(([index, value]) =>
        index === 'id' ? [value] : [...this.#documents.idsWith(index, value)],
      );
    if (keys.some(([index]) => index !== 'type')) return this.#resolve(ids());
    return this.remember(JSON.stringify(keys), () => this.#resolve(ids()));
  }

  #resolve(storedIds: Iterable<string>): Doc[] {
    const ids = new Set<string>();
    for (const id of storedIds) ids.add(this.#layers?.length ? publishedIdOf(id) : id);
    return [...ids].sort().flatMap((id) => this.get(id) ?? []);
  }

  /** A list that is long, or was slow to find, is kept under its name until the next write. */
  remember(name: string, list: () => Doc[]): Doc[] {
    const { memo } = this.#documents;
    const key = `${this.#editor} ${this.#layers} ${name}`;
    const started = performance.now();
    const docs = memo.get(key) ?? list();
    if (docs.length >= WORTH_KEEPING || performance.now() > started + 1) {
      if (memo.size > 100) memo.clear();
      memo.set(key, docs);
    }
    return docs;
  }
}
