import type { QueryParams, SanityClient } from '@sanity/client';
import { isRecord } from './change.ts';
import { anyType, tag } from './names.ts';
import { isProbe } from './needs.ts';
import { plan, withProbes } from './plan.ts';

/** Vercel allows no more on a response. Node keeps to it too, so that both purge alike. */
export const maxTags = 128;

/** What one response depends on. */
export class Dependencies {
  #custom = new Set<string>();
  #tags = new Set<string>();
  /** Tags that can widen, by their type. That of a dangling reference is `anyType`. */
  #byType = new Map<string, Set<string>>();
  /** The tags of documents that were found, and whose type is therefore known. */
  #found = new Set<string>();

  /** For data from elsewhere: `/api/revalidate` then purges this response by that name. */
  add(...names: string[]): void {
    for (const name of names) this.#custom.add(tag.custom(name));
  }

  /** Runs a query, and records all that its result depends on. */
  async fetch(client: SanityClient, query: string, params: QueryParams = {}): Promise<unknown> {
    const needs = plan(query, params);
    const probes = needs.filter(isProbe);
    this.#record(needs);
    if (probes.length === 0) return client.fetch(query, params);

    const { result, read } = await client.fetch<Record<string, unknown>>(
      withProbes(query, probes),
      params,
    );
    this.#record(read);
    return result ?? null;
  }

  #record(found: unknown): void {
    if (Array.isArray(found)) return found.forEach((item) => this.#record(item));
    if (!isRecord(found)) return;
    const type = typeof found.type === 'string' ? found.type : anyType;
    const keep = (name: string) =>
      this.#byType.set(type, (this.#byType.get(type) ?? new Set<string>()).add(name));

    if (typeof found.tag === 'string') {
      if (!found.type) this.#tags.add(found.tag);
      else keep(found.tag);
    }
    for (const kind of ['id', 'address'] as const) {
      const id = found[kind];
      if (typeof id !== 'string') continue;
      keep(tag[kind](id));
      if (type !== anyType) this.#found.add(tag[kind](id));
    }
    for (const kind of ['lookup', 'match'] as const) {
      const field = found[kind];
      if (typeof field !== 'string') continue;
      for (const value of [found.is].flat(Infinity)) {
        if (typeof value === 'string') keep(tag[kind](type, field, value));
      }
    }
    this.#record(found.in);
  }

  /** The tags. If there are too many, they widen to their type, the most numerous type first. */
  list(...always: string[]): string[] {
    const fixed = [...always, ...this.#custom];
    const groups = [...this.#byType]
      .map(([type, names]) => ({
        type,
        names: [...(type === anyType ? names.difference(this.#found) : names)],
      }))
      .sort((a, b) => b.names.length - a.names.length);
    const all = () => new Set([...fixed, ...this.#tags, ...groups.flatMap(({ names }) => names)]);

    for (const group of groups) {
      if (group.type !== anyType && all().size > maxTags) group.names = [tag.type(group.type)];
    }
    if (all().size <= maxTags) return [...all()];
    if (fixed.length < maxTags) return [...fixed, tag.anyChange];
    throw new Error(`A response can have at most ${maxTags - always.length - 1} tags of its own.`);
  }
}
