// A route's folder is named after its type's `base`. With `bases`, its URL can differ by language.
import { decodePath } from './encoding.ts';

type Pair = [from: string, to: string];

/** Replaces the longest `from` that a path starts with by its `to`. */
export function rebase(path: string, pairs: Pair[]): string {
  if (pairs.every(([from, to]) => from === to)) return path;
  const segments = path.split(/(?=[/?#])/);
  for (let length = Math.min(segments.length, 20); length > 0; length--) {
    const start = decodePath(segments.slice(0, length).join(''));
    const [from, to] = pairs.find(([from]) => from === start) ?? [];
    if (to) return from === to ? path : encodeURI(to) + segments.slice(length).join('');
  }
  return path;
}

/** Each type's `base`, and what a locale has in its place. */
export function basesIn(
  routes: Record<string, { base: string; bases?: Partial<Record<string, string>> }>,
  locale: string,
): Pair[] {
  return Object.values(routes).map(({ base, bases }) => [base, bases?.[locale] ?? base]);
}
