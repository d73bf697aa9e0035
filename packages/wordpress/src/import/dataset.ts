import type { SanityClient } from '@sanity/client';
import type { Report } from './report.ts';

export type ImportedDocument = { _id: string; _type: string } & Record<string, unknown>;

export type Mutation =
  | { createOrReplace: ImportedDocument }
  | { createIfNotExists: ImportedDocument }
  | { delete: { id: string } }
  | { patch: { id: string; set?: Record<string, unknown>; unset?: string[] } };

export interface Existing {
  /** Without `drafts.`. */
  id: string;
  _id: string;
  _type: string;
  slug: string | null;
  language: string | null;
  from: string | null;
}

/** The documents that an import could collide with. A draft comes before its published version. */
export async function readExisting(client: SanityClient): Promise<Existing[]> {
  const found = await client.fetch<Omit<Existing, 'id'>[]>(
    `*[_type in ["post", "page", "author", "category", "redirect"]]{
      _id, _type, "slug": slug.current, language, from
    }`,
    {},
    { perspective: 'raw' },
  );
  return found
    .map((document) => ({ ...document, id: document._id.replace(/^drafts\./, '') }))
    .sort((a, b) => +(a.id === a._id) - +(b.id === b._id));
}

/** Each reference in a value, with its path. */
function* referencesIn(value: unknown, path = ''): Generator<[{ _ref: unknown }, string]> {
  if (typeof value !== 'object' || !value) return;
  if ('_ref' in value) return yield [value, path];
  for (const [key, child] of Object.entries(value)) {
    const step = Array.isArray(value) ? `[_key=="${child?._key}"]` : path ? `.${key}` : key;
    if (key !== 'asset' && key !== 'children') yield* referencesIn(child, path + step);
  }
}

/** Sanity takes 4 MB a request, and a character can take three bytes. */
const batch = { mutations: 250, characters: 1_000_000 };

interface Options {
  write: (mutations: Mutation[]) => Promise<unknown>;
  report: Report;
  replace?: boolean;
  dryRun?: boolean;
}

/** Writes documents in batches, in any order: a reference is weak until its target exists. */
export class Writer {
  readonly #options: Options;
  readonly #ids: Set<string>;
  readonly #types: Map<string, string>;
  readonly #weak: { id: string; path: string; target: string }[] = [];
  #queue: Mutation[] = [];
  #characters = 0;

  constructor(existing: Existing[], options: Options) {
    this.#options = options;
    this.#ids = new Set(existing.map(({ _id }) => _id));
    this.#types = new Map(existing.map(({ id, _type }) => [id, _type]));
  }

  isPublished(id: string): boolean {
    return this.#ids.has(id);
  }

  /** Whether the dataset has this document, and it is to stay as it is. */
  keeps(id: string): boolean {
    const exists = this.#ids.has(id) || this.#ids.has(`drafts.${id}`);
    return exists && !(this.#options.replace && id.startsWith('wp-'));
  }

  async write(document: ImportedDocument, isPublic: boolean): Promise<void> {
    const { report } = this.#options;
    if (this.keeps(document._id)) return report.count('already there, and left as they are');
    const draftId = `drafts.${document._id}`;
    const id = isPublic ? document._id : draftId;
    for (const [reference, path] of referencesIn(document)) {
      const target = String(reference._ref);
      if (this.#ids.has(target)) continue;
      Object.assign(reference, {
        _weak: true,
        // The import's own ids have the form `wp-TYPE-…`.
        _strengthenOnPublish: { type: this.#types.get(target) ?? target.split('-')[1] },
      });
      this.#weak.push({ id, path, target });
    }
    if (!this.#ids.has(id) && !this.#ids.has(draftId)) report.added++;
    await this.add({ createOrReplace: { ...document, _id: id } });
    if (isPublic && this.#ids.delete(draftId)) await this.add({ delete: { id: draftId } });
    this.#ids.add(id);
    report.count(`${document._type} ${isPublic ? 'documents' : 'drafts'}`);
  }

  async finish(): Promise<void> {
    const ready = this.#weak.filter(({ target }) => this.#ids.has(target));
    for (const [id, references] of Map.groupBy(ready, ({ id }) => id)) {
      const unset = references.flatMap(({ path }) => [
        `${path}._weak`,
        `${path}._strengthenOnPublish`,
      ]);
      await this.add({ patch: { id, unset } });
    }
    await this.#flush();
  }

  async add(mutation: Mutation): Promise<void> {
    const { length } = JSON.stringify(mutation);
    const isFull = this.#queue.length >= batch.mutations;
    if (isFull || this.#characters + length > batch.characters) await this.#flush();
    this.#queue.push(mutation);
    this.#characters += length;
  }

  async #flush(): Promise<void> {
    const { write, dryRun } = this.#options;
    if (!dryRun && this.#queue.length > 0) await write(this.#queue);
    this.#queue = [];
    this.#characters = 0;
  }
}
