import { eachToken, gap, isUnspaced, readToken, type Token, type Word } from './tokens.ts';

/** Each word of a query is one bit of a number, so that a set of them is cheap to work with. */
const maxWords = 30;

/** How many words a set has. */
export function countOf(bits: number): number {
  let count = 0;
  for (; bits; bits &= bits - 1) count++;
  return count;
}

export interface Query {
  words: Word[];
  /** What was typed, and the bit of each word in it: `Node.js` has two. */
  tokens: { token: Token; bits: number[] }[];
  /** The words that count only in a phrase, and those that start and end one. */
  inPhrase: number;
  starts: number;
  ends: number;
}

const quoted = /["＂“”„«»「『]([^"＂“”„«»」』]*)["＂“”«»」』]/;

const emptyQuery = (): Query => ({ words: [], tokens: [], inPhrase: 0, starts: 0, ends: 0 });

/**
 * Words in quotes are a phrase, and so are letters in a row in a script without spaces. A text with
 * more words than one query holds gives several, and a page has to match them all.
 */
export function parseQuery(text: string): Query[] {
  let query = emptyQuery();
  const queries = [query];
  for (const [index, piece] of text.replaceAll('\n', ' ').split(quoted).entries()) {
    const isQuoted = index % 2 === 1;
    let isOpen = false;
    function add(token: Token, isPhrase: boolean): void {
      const bits = (token.parts ?? [token]).map((word) => 1 << (query.words.push(word) - 1));
      query.tokens.push({ token, bits });
      for (const bit of isPhrase ? bits : []) {
        query.inPhrase |= bit;
        query.ends = (isOpen ? query.ends & ~(bit >> 1) : query.ends) | bit;
        if (!isOpen) query.starts |= bit;
        isOpen = true;
      }
      isOpen = isPhrase;
    }

    eachToken(piece, (typed) => {
      const token = readToken(typed);
      if (!token.plain || (typed === gap && !isQuoted)) return void (isOpen = false);
      const isPhrase = isQuoted || isUnspaced(token);
      if (query.words.length + (token.parts?.length ?? 1) > maxWords) {
        // A phrase goes on from its last word, so that the two halves have to meet.
        const last = isOpen && isPhrase ? query.words.at(-1) : undefined;
        queries.push((query = emptyQuery()));
        isOpen = false;
        if (last) add({ ...last, parts: undefined }, true);
      }
      add(token, isPhrase);
    });
  }
  return queries.filter(({ words }) => words.length > 0);
}
