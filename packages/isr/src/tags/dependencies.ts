import type { QueryParams, SanityClient } from '@sanity/client';
import { parse, type ExprNode } from 'groq-js';
import { LRUCache } from 'lru-cache';
import { analyse } from './analyse.ts';
import { isRecord } from './change.ts';
import { tag } from './names.ts';

/** Vercel allows no more on a response. Node keeps to it too, so that both purge alike. */
export const maxTags = 128;

const trees = new LRUCache<string, ExprNode>({ max: 500 });

/** The line break ends a comment on the query's last line. */
const beside = (query: string, probes: string[]) => `{"result": ${query}\n, "read": [${probes}]}`;

function plan(query: string, params: QueryParams): ReturnType<typeof analyse> {
  // The parser needs a slice's numbers. Text stays a parameter, in the probes too.
  const numbers = Object.entries(params).filter(([, value]) => typeof value === 'number');
  const key = query + JSON.stringify(numbers);
  try {
    const tree =
      trees.get(key) ?? parse(beside(query, []), { params: Object.fromEntries(numbers) });
    trees.set(key, tree);
    return analyse(tree, params);
  } catch {
    // Too wide is slow, but too narrow would be wrong.
    return { tags: new Set([tag.anyChange]), probes: [] };
  }
}

/** What one response depends on. */
export class Dependencies {
  #custom = new Set<string>();
  #tags = new Set<string>();
  /** The tag and the type of each document that was read. A dangling reference has none. */
  #documents = new Map<string, unknown>();

  /** For data from elsewhere: `/api/revalidate` then purges this response by that name. */
  add(...names: string[]): void {
    for (const name of names) this.#custom.add(tag.custom(name));
  }

  /** Runs a query, and records all that its result depends on. */
  async fetch(client: SanityClient, query: string, params: QueryParams = {}): Promise<unknown> {
    const { tags, probes } = plan(query, params);
    for (const name of tags) this.#tags.add(name);
    if (probes.length === 0) return client.fetch(query, params);

    // One request, so that the result and the probes see the same state.
    const { result, read } = await client.fetch<Record<string, unknown>>(
      beside(query, probes),
      params,
    );
    this.#record(read);
    return result ?? null;
  }

  #record(found: unknown): void {
    if (Array.isArray(found)) return found.forEach((item) => this.#record(item));
    if (!isRecord(found)) return;
    if (typeof found.id === 'string') this.#documents.set(tag.id(found.id), found.type);
    if (typeof found.address === 'string')
      this.#documents.set(tag.address(found.address), found.type);
    if (Array.isArray(found.lookup) && typeof found.is === 'string') {
      this.#tags.add(tag.lookup(found.lookup[0], found.lookup[1], found.is));
    }
    this.#record(found.in);
  }

  /** The tags. If there are too many, ids widen to their type, the most numerous type first. */
  list(...always: string[]): string[] {
    const fixed = [...always, ...this.#custom];
    const tags = new Set([...fixed, ...this.#tags]);
    const groups = [...Map.groupBy(this.#documents, ([, type]) => type)];
    let count = tags.size + this.#documents.size;

    for (const [type, documents] of groups.sort((a, b) => b[1].length - a[1].length)) {
      if (count > maxTags && typeof type === 'string') {
        tags.add(tag.type(type));
        count -= documents.length - 1;
      } else {
        for (const [name] of documents) tags.add(name);
      }
    }
    if (tags.size <= maxTags) return [...tags];
    if (fixed.length < maxTags) return [...fixed, tag.anyChange];
    throw new Error(`A response can have at most ${maxTags - always.length - 1} tags of its own.`);
  }
}
