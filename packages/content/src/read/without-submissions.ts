import type { QueryParams, SanityClient } from '@sanity/client';
import { LRUCache } from 'lru-cache';

const isShown = '!(_id in path("submission.**"))';

// A comment, a string, a word or number, a `*` that opens what can only be a filter, or one sign.
const tokens =
  /\/\/[^\n]*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[$\w]+|\*\s*\[(?=\s*[A-Za-z_!])|\*\*|\S/gs;

/** A query in which `*` is every document but the submissions of forms. */
export function withoutSubmissions(query: string): string {
  // After a value, `*` multiplies, and `in` and `match` are operators.
  let isAfterValue = false;
  const closers: string[] = [];
  return query.replace(tokens, (token) => {
    if (token.startsWith('//')) return token;
    const isEverything = token.startsWith('*') && !isAfterValue;
    const isOperator = isAfterValue && /^(in|match)$/.test(token);
    const opens = token.endsWith('[');
    isAfterValue = !opens && !isOperator && (isEverything || /^[$\w"')\]}@^]/.test(token));

    // One filter rather than two, so that the query's own still picks the index.
    if (opens) closers.push(isEverything ? `) && ${isShown}]` : ']');
    if (isEverything) return opens ? '*[(' : `*[${isShown}]${token.slice(1)}`;
    return token === ']' ? (closers.pop() ?? token) : token;
  });
}

const rewritten = new LRUCache<string, string>({
  maxSize: 2_000_000,
  sizeCalculation: (query) => query.length + 1,
  memoMethod: (query) => withoutSubmissions(query),
});

/** A client that cannot find a submission. The dot in its id hides it only from those with no token. */
export function hidingSubmissions(client: SanityClient): SanityClient {
  const fetch = (query: string, params: QueryParams, options: object) =>
    client.fetch(rewritten.memo(query), params, options);
  return Object.assign(client.clone(), { fetch });
}
