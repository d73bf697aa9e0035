const stringsAndComments = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\/.*/g;

/** The query at the same length, without the text that could be taken for syntax. */
export const syntaxOf = (query: string): string =>
  query.replace(stringsAndComments, (text) =>
    (text.startsWith('/') ? ' ' : '0').repeat(text.length),
  );

/** Whether a query's result changes with the clock. */
export const usesNow = (query: string): boolean =>
  query.includes('now') && /\bnow\s*\(/.test(syntaxOf(query));
