import { isObject } from '@repo/core/json';
import { anyType, tag } from './names.ts';

/** A tag that a result depends on. */
export interface Use {
  name: string;
  /** Set if the tag can widen to this type. That of a dangling reference is `anyType`. */
  type?: string;
  /** Whether it names a document that was found, and whose type is therefore known. */
  isFound?: boolean;
}

/** The tags in a query's needs, and in what its probes found. */
export function usesIn(found: unknown, uses: Use[] = []): Use[] {
  if (Array.isArray(found)) for (const item of found) usesIn(item, uses);
  if (!isObject(found)) return uses;
  const type = typeof found.type === 'string' ? found.type : anyType;

  if (typeof found.tag === 'string') {
    uses.push({ name: found.tag, type: found.type ? type : undefined });
  }
  for (const kind of ['id', 'address'] as const) {
    const id = found[kind];
    if (typeof id === 'string') uses.push({ name: tag[kind](id), type, isFound: type !== anyType });
  }
  for (const kind of ['lookup', 'match'] as const) {
    const field = found[kind];
    if (typeof field !== 'string') continue;
    for (const value of [found.is].flat(Infinity)) {
      if (typeof value === 'string') uses.push({ name: tag[kind](type, field, value), type });
    }
  }
  return usesIn(found.in, uses);
}
