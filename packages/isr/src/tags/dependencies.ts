import { usesNow } from '@repo/core/groq';
import { isObject } from '@repo/core/json';
import { onlyShown } from '@repo/site/rules';
import type { QueryParams, SanityClient } from '@sanity/client';
import { error as httpError } from '@sveltejs/kit';
import { hash, randomUUID } from 'node:crypto';
import { createBatch, isRefusal, type Send } from '../queries/batch.ts';
import { shareQuery } from '../queries/in-flight.ts';
import { watchChanges } from '../queries/ledger.ts';
import { rejectResult } from '../queries/outage.ts';
import { freeze, type Result, type Results } from '../queries/results.ts';
import { anyType, isAddressTag, tag } from './names.ts';
import { isProbe } from './needs.ts';
import { plan, withProbes } from './plan.ts';
import { withRules } from './rules.ts';
import { usesIn } from './uses.ts';

/** Vercel allows no more on a response. Node keeps to it too, so that both purge alike. */
export const maxTags = 128;

export interface FetchOptions {
  /** For a large result that is read once. It gets a request of its own, and is not kept. */
  isBulk?: boolean;
  /** For an archive: the query also sees the documents that fail their `where` in the route table. */
  includeHidden?: boolean;
  /**
   * For a list of which only the documents with one of these `slugKeys` count. The response depends
   * on which those are, and no more: call `assume` for the fields that are used.
   */
  near?: string[];
}

const clientIds = new WeakMap<SanityClient, string>();

/** Whether a client's results can be kept: none may hold a draft, or lag behind a purge. */
function isKeepable(client: SanityClient): boolean {
  const { perspective, useCdn } = client.config();
  return perspective === 'published' && !useCdn;
}

function keyOf(client: SanityClient, query: string, params: QueryParams, seesAll = false): string {
  if (!clientIds.has(client)) clientIds.set(client, randomUUID());
  return hash(
    'sha256',
    clientIds.get(client) + JSON.stringify([params, seesAll]) + query,
    'base64',
  );
}

/** What one response depends on. */
export class Dependencies {
  /** When the oldest result that it uses was asked for. */
  since = Date.now();
  /** Whether it can change with no webhook, as it uses `now()` or outside data. */
  isTimed = false;
  /** Whether a query failed. If the load caught that, the response is a fallback, and is not kept. */
  hasFailed = false;
  /** Aborts when the visitor leaves. No further query is sent for them. */
  signal?: AbortSignal;
  #results?: Results;
  #isPreview = false;
  #needsTags: boolean;
  #batches = new Map<SanityClient, Send>();
  #custom = new Set<string>();
  #tags = new Set<string>();
  /** Tags that can widen, by their type. */
  #byType = new Map<string, Set<string>>();
  #found = new Set<string>();

  /** Where neither the response nor a result is kept, `needsTags` can be false, and saves that work. */
  constructor(results?: Results, needsTags = true) {
    this.#results = results;
    this.#needsTags = needsTags;
  }

  /** Whether results outlast the request, so that asking again is free until they are purged. */
  get keepsResults(): boolean {
    return Boolean(this.#results);
  }

  /** For a preview, which neither reads kept results nor leaves any. */
  keepNothing(): void {
    this.#results = undefined;
    this.#isPreview = true;
  }

  /** For data from elsewhere: `/api/revalidate` then purges this response by that name. */
  add(...names: string[]): void {
    this.isTimed = true;
    for (const name of names) this.#custom.add(tag.custom(name));
  }

  /**
   * Runs a query, in one request with the others of that moment, and records all that its result
   * depends on. Equal queries in flight are one, and a kept result is the same frozen object for everyone.
   */
  async fetch(
    client: SanityClient,
    query: string,
    params: QueryParams = {},
    options: FetchOptions = {},
  ): Promise<unknown> {
    const isTimed = usesNow(query);
    this.isTimed ||= isTimed;
    const results = options.isBulk || isTimed ? undefined : this.#resultsOf(client);
    const key = keyOf(client, query, params, options.includeHidden);
    try {
      const result =
        results?.get(key) ??
        (await this.#load(key, results, () => this.#ask(client, query, params, options)));
      const near = options.near?.map((key) => ({ name: tag.near(key), type: anyType }));
      this.#record(near ? withRules(near) : result, result.since);
      return result.value;
    } catch (error) {
      this.hasFailed = true;
      // A cache that keeps the fallback all the same, as a CDN may, still hears of a change.
      this.assume(query, params, this.since);
      throw error;
    }
  }

  /** A kept result. Nothing is recorded, so call `assume` for whatever is concluded from it. */
  peek(client: SanityClient, query: string): Result | undefined {
    return this.#resultsOf(client)?.get(keyOf(client, query, {}));
  }

  /** Runs a query for `peek` to find. False if it failed or is too large, so that asking again is futile. */
  async prefetch(client: SanityClient, query: string, params: QueryParams = {}): Promise<boolean> {
    const [results, key] = [this.#resultsOf(client), keyOf(client, query, params)];
    if (!results || results.has(key)) return Boolean(results);
    const asked = this.#load(key, results, () => this.#ask(client, query, params, {}));
    const result = await asked.catch(() => undefined);
    return result?.isOvertaken || results.has(key);
  }

  /** Ends the request, if its visitor has left. */
  throwIfAbandoned(): void {
    if (this.signal?.aborted) httpError(503, 'The visitor has left');
  }

  /** Records a query that was not sent, as it is known to find just these, and to follow no reference. */
  assume(query: string, params: QueryParams, since: number, found: { _id?: string }[] = []): void {
    const uses = usesIn([plan(query, params), found.map(({ _id: id }) => ({ id }))]);
    this.#record(withRules(uses), since);
  }

  #resultsOf(client: SanityClient): Results | undefined {
    return this.#results && isKeepable(client) ? this.#results : undefined;
  }

  async #load(key: string, results: Results | undefined, ask: () => Promise<Result>) {
    this.throwIfAbandoned();
    if (this.#isPreview) return ask();
    return shareQuery(`${this.#needsTags} ${Boolean(results)} ${key}`, async () => {
      const keep = results?.begin(key);
      let result: Result | undefined;
      try {
        result = await ask();
        if (keep) result.bytes = freeze(result.value);
        return result;
      } finally {
        if (keep?.(result?.isTimed ? undefined : result) === false && result)
          result.isOvertaken = true;
      }
    });
  }

  async #ask(
    client: SanityClient,
    query: string,
    params: QueryParams,
    { isBulk, includeHidden }: FetchOptions,
  ): Promise<Result> {
    const since = Date.now();
    const needs = this.#needsTags ? plan(query, params) : [];
    const probes = needs.filter(isProbe);
    const uses = usesIn(needs);

    const direct: Send = (query, params) => client.fetch(query, params);
    const together = this.#batches.get(client) ?? createBatch(direct);
    this.#batches.set(client, together);
    if (this.#resultsOf(client)) watchChanges(direct, together);
    try {
      // Even with no probes: only in a known wrapping can a null be told from a broken answer.
      const whole = withProbes(query, probes);
      const answer = await (isBulk ? direct : together)(
        includeHidden ? whole : onlyShown(whole),
        params,
      );
      if (!isObject(answer) || !('result' in answer) || !Array.isArray(answer.read)) rejectResult();
      return { value: answer.result, ...withRules(usesIn(answer.read, uses)), since, bytes: 0 };
    } catch (cause) {
      if (!isRefusal(cause)) throw cause;
      throw new Error(`The CMS refused a query: ${cause.message}\n${query}`, { cause });
    }
  }

  #record({ uses, isTimed = false }: Pick<Result, 'uses' | 'isTimed'>, since: number): void {
    this.isTimed ||= isTimed;
    this.since = Math.min(this.since, since);
    for (const { name, type, isFound } of uses) {
      if (type === undefined) this.#tags.add(name);
      else this.#byType.set(type, (this.#byType.get(type) ?? new Set<string>()).add(name));
      if (isFound) this.#found.add(name);
    }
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

    const typed = groups.filter(({ type }) => type !== anyType);
    // Links first: a slug changes far more rarely than a document does.
    for (const group of typed) {
      const others = group.names.filter((name) => !isAddressTag(name));
      if (others.length + 1 < group.names.length && all().size > maxTags) {
        group.names = [...others, tag.addresses(group.type)];
      }
    }
    for (const group of typed.sort((a, b) => b.names.length - a.names.length)) {
      if (all().size > maxTags) group.names = [tag.type(group.type)];
    }
    if (all().size <= maxTags) return [...all()];
    if (fixed.length < maxTags) return [...fixed, tag.anyChange];
    throw new Error(`A response can have at most ${maxTags - always.length - 1} tags of its own.`);
  }
}
