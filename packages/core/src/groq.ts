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

/** A query in which `*` is only the documents that pass a filter, and those that `more` selects. */
export function restrict(query: string, filter: string, more?: string): string {
  const [head, tail] = more ? ['[...((', ') | order(_id))]'] : ['', ''];
  // After a value, `*` multiplies, and `in` and `match` are operators.
  let isAfterValue = false;
  /** For each open bracket, where its filter starts, if it is one on `*`. */
  const starts: (number | undefined)[] = [];
  return rewrite(query, tokens, (text, { 0: token, index }) => {
    const isEverything = token.startsWith('*') && !isAfterValue;
    const isOperator = isAfterValue && /^(in|match)$/.test(token);
    const opens = token.endsWith('[');
    isAfterValue = !opens && !isOperator && (isEverything || /^[$\w)\]}@^]/.test(token));

    if (opens) starts.push(isEverything ? index + token.length : undefined);
    // One filter rather than two, so that the query's own still picks the index.
    if (isEverything && opens) return `${head}*[(`;
    if (isEverything)
      return `${head}*[${filter}]${more ? ` + ${more}` : ''}${tail}${token.slice(1)}`;
    const start = token === ']' ? starts.pop() : undefined;
    if (start === undefined) return text;
    const others = more ? ` + ${more}[(${restrict(query.slice(start, index), filter, more)})]` : '';
    return `) && ${filter}]${others}${tail}`;
  });
}

/** The head of a function that follows its parameter, as in `fn my::card($it) = $it->`. */
const following = /\bfn\s+(\w+)\s*::\s*(\w+)\s*\([^)]*\)\s*=\s*\$\w+\s*(\[\s*\]\s*)?->/g;

/** Such a head, a call, an arrow with any name before it, or a bracket. */
const steps = new RegExp(
  `${following.source}|\\b\\w+\\s*::\\s*\\w+\\s*\\(|(?:\\b\\w+\\s*|\\]\\s*)?->|[()[\\]]`,
  'g',
);

/** What stands in the brackets of one item or field: a number, a string, a parameter, or a sum of them. */
const picksOne = /^(?:[\s()+*/%-]*(?:\d+|\$\w+)\b)+[\s)]*$/;

/** Puts a step before each `->`, and perhaps a projection after it. Not for the fields in `trusted`. */
function aroundArrows(
  query: string,
  stepFor: (isList: boolean) => string,
  trusted: string[],
  after = '',
): string {
  // A function's body has a fixed form, so its argument takes the step, and with `after` the arrow too.
  const forCall = (isList: boolean) =>
    after ? `${isList ? '[]' : ''}${stepFor(isList)}->${after}` : stepFor(isList);
  const heads = syntaxOf(query).matchAll(following);
  const calls = new Map(
    heads.map(([, space, name, list]) => [`${space}::${name}(`, forCall(!!list)]),
  );
  const opened: { at: number; step?: string }[] = [];

  return rewrite(query, steps, (text, { 0: token, 1: isHead, index, input }) => {
    if (isHead) return after ? text.slice(0, -2) : text;
    if (/[([]$/.test(token)) {
      const step = calls.get(token.replace(/\s/g, ''));
      opened.push({ at: index + token.length, step });
      return step ? `${text}(` : text;
    }
    const closed = /^[)\]]/.test(token) ? opened.pop() : undefined;
    if (!token.endsWith('->')) return closed?.step ? `)${closed.step})` : text;
    const before = token.slice(0, -2).trim();
    if (trusted.includes(before)) return text;
    const step = stepFor(!!closed && !picksOne.test(input.slice(closed.at, index)));
    const needsDot = after && /^\s*[A-Za-z_]/.test(input.slice(index + token.length));
    return `${before}${step}->${after}${needsDot ? '.' : ''}`;
  });
}

/**
 * A query in which a reference to a document that fails a filter gives null, and is left out of a
 * list, as in `list[]->` or `list[0...3]->`. The fields in `trusted` are followed as they are.
 */
export function restrictReferences(query: string, filter: string, trusted: string[] = []): string {
  const passes = `@->{"_": (${filter}) == true}._`;
  // Only such steps, so that `{ author->{ name } }` still has the key `author`.
  const stepFor = (isList: boolean) =>
    isList ? `[${passes} != false]` : `{..., "_ref": select(${passes} => _ref)}`;
  return aroundArrows(query, stepFor, trusted);
}

/** A query in which one projection changes each reference before it is followed, and one its target. */
export const redirectReferences = (
  query: string,
  ofReference: string,
  ofTarget: string,
  trusted: string[] = [],
): string => aroundArrows(query, () => ofReference, trusted, ofTarget);
