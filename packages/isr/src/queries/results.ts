import type { Use } from '../tags/uses.ts';

/** A query's answer, with what it depends on. */
export interface Result {
  value: unknown;
  uses: Use[];
  /** When it was asked for. */
  since: number;
  bytes: number;
  /** Whether a `where` with `now()` bears on it, so that it is not kept. */
  isTimed?: boolean;
  /** Whether a purge of its tags came while it was under way, so that it was not kept. */
  isOvertaken?: boolean;
}

/** Results that outlast a request. */
export interface Results {
  get(key: string): Result | undefined;
  /** Whether there is a result, if only for other paths. */
  has(key: string): boolean;
  /** Call this before asking, and the returned function after. That gives false if a purge overtook it. */
  begin(key: string): (result?: Result) => boolean;
}

/** Makes a value safe to share between requests, and estimates the memory that it takes. */
export function freeze(value: unknown): number {
  if (typeof value === 'string') return 24 + value.length * 2;
  if (typeof value !== 'object' || value === null) return 8;
  let bytes = 48;
  for (const child of Object.values(Object.freeze(value))) bytes += freeze(child);
  return bytes;
}
