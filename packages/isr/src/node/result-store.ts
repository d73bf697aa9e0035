import type { Result, Results } from '../queries/results.ts';
import { isPathTag, tag } from '../tags/names.ts';
import { TaggedCache } from './tagged-cache.ts';

interface Kept {
  result: Result;
  tags: string[];
  bytes: number;
  /** How many purges there had been when it was asked for. */
  purges: number;
}

/** Past this many, the purged paths are forgotten, and all results with them. */
const maxPaths = 10_000;

/** What a lookup gives for a URL that does not exist. */
const isNothing = (value: unknown) => !value || (Array.isArray(value) && value.length === 0);

/** The results of queries, under the same tags as pages. */
export class ResultStore {
  #kept: TaggedCache<Kept>;
  #isTrusted: (since: number) => boolean;
  #purges = 0;
  /** Many paths share a result, so purging a path drops none. That path just ignores older results. */
  #purgedPaths = new Map<string, number>();

  constructor(maxBytes: number, isTrusted: (since: number) => boolean) {
    this.#kept = new TaggedCache(maxBytes, ({ result }) => isNothing(result.value));
    this.#isTrusted = isTrusted;
  }

  get bytes(): number {
    return this.#kept.bytes;
  }

  /** The store for a request to this path, which takes no result that is older than `seconds`. */
  view(path: string, seconds: number): Results {
    const pathTag = tag.path(path);
    const fresh = (key: string) => {
      const kept = this.#kept.get(key);
      const since = kept?.result.since ?? 0;
      return Date.now() < since + seconds * 1000 && this.#isTrusted(since) ? kept : undefined;
    };
    return {
      get: (key) => {
        const kept = fresh(key);
        if (kept && kept.purges >= (this.#purgedPaths.get(pathTag) ?? 0)) return kept.result;
      },
      has: (key) => Boolean(fresh(key)),
      begin: (key) => {
        const [finish, purges] = [this.#kept.begin(key), this.#purges];
        return (result) => {
          if (!result) return finish();
          const tags = [tag.site, ...result.uses.map(({ name }) => name)];
          return finish({ result, tags, purges, bytes: result.bytes + tags.length * 150 + 500 });
        };
      },
    };
  }

  drop(tags: string[]): void {
    this.#purges++;
    for (const name of tags.filter(isPathTag)) this.#purgedPaths.set(name, this.#purges);
    const isAll = tags.includes(tag.site) || this.#purgedPaths.size > maxPaths;
    if (isAll) this.#purgedPaths.clear();
    this.#kept.drop(isAll ? [tag.site] : tags);
  }
}
