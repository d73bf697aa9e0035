// The one reader of GROQ as text. groq-js says what a query means, but its tree has no positions,
// so whatever rewrites a query or looks for a word in it starts from `syntaxOf`.

const stringsAndComments = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\/[^\n]*/gs;

/** The query at the same length, with zeros for each string and spaces for each comment. */
export const syntaxOf = (query: string): string =>
  query.replace(stringsAndComments, (text) =>
    (text.startsWith('/') ? ' ' : '0').repeat(text.length),
  );

/** The query with each match of a global pattern in its syntax replaced. `change` gets the real text too. */
export function rewrite(
  query: string,
  pattern: RegExp,
  change: (text: string, match: RegExpExecArray) => string,
): string {
  let [result, end] = ['', 0];
  for (const match of syntaxOf(query).matchAll(pattern)) {
    const text = query.slice(match.index, match.index + match[0].length);
    result += query.slice(end, match.index) + change(text, match);
    end = match.index + text.length;
  }
  return result + query.slice(end);
}

/** Whether a query's result changes with the clock. */
export const usesNow = (query: string): boolean =>
  query.includes('now') && /\bnow\s*\(/.test(syntaxOf(query));

/** A word or value, a `*` that opens what can only be a filter, or one other character. */
const tokens = /[$\w]+|\*\s*\[(?=[\s(]*[A-Za-z_!])|\*\*|\S/g;

/** A query in which `*` is only the documents that pass a filter. */
export function restrict(query: string, filter: string): string {
  // After a value, `*` multiplies, and `in` and `match` are operators.
  let isAfterValue = false;
  const closers: string[] = [];
  return rewrite(query, tokens, (text, [token]) => {
    const isEverything = token.startsWith('*') && !isAfterValue;
    const isOperator = isAfterValue && /^(in|match)$/.test(token);
    const opens = token.endsWith('[');
    isAfterValue = !opens && !isOperator && (isEverything || /^[$\w)\]}@^]/.test(token));

    // One filter rather than two, so that the query's own still picks the index.
    if (opens) closers.push(isEverything ? `) && ${filter}]` : ']');
    if (isEverything) return opens ? '*[(' : `*[${filter}]${token.slice(1)}`;
    return token === ']' ? (closers.pop() ?? text) : text;
  });
}

/** An arrow, with the field's name and the `[]` before it, if it has those. */
const arrows = /(\b\w+\s*)?(\[\s*\]\s*)?->/g;

/**
 * A query in which a reference to a document that fails a filter gives null, and is left out of
 * `list[]->`. The fields in `trusted` are followed as they are.
 */
export function restrictReferences(query: string, filter: string, trusted: string[] = []): string {
  const passes = `@->{"_": (${filter}) == true}._`;
  return rewrite(query, arrows, (text, [, field = '', list]) => {
    if (trusted.includes(field)) return text;
    // Only such steps, so that `{ author->{ name } }` still has the key `author`.
    const step = list ? `[${passes} != false]` : `{..., "_ref": select(${passes} => _ref)}`;
    return `${field}${step}->`;
  });
}
