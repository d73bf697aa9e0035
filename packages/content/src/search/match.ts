import { fold } from './fold.ts';

/** A letter of a script that puts spaces between its words. */
const spaced = String.raw`[[\p{L}\p{M}\p{N}]--[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]]`;
const [startsSpaced, endsSpaced] = [new RegExp(`^${spaced}`, 'v'), new RegExp(`${spaced}$`, 'v')];

/** Where a word starts with `word`, or is that if `whole`. In Japanese, a word may start anywhere. */
function find(text: string, word: string, whole = false): number {
  const [needsStart, needsEnd] = [startsSpaced.test(word), whole && endsSpaced.test(word)];
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    const end = at + word.length;
    if (needsStart && endsSpaced.test(text.slice(Math.max(0, at - 2), at))) continue;
    if (!needsEnd || !startsSpaced.test(text.slice(end, end + 2))) return at;
  }
  return -1;
}

export interface Terms {
  /** A document has to have each of these, as the start of a word. */
  words: string[];
  /** As they were typed, with the signs in them: `c++`, `node.js`. Whole ones rank first. */
  typed: string[];
}

export function termsOf(query: string): Terms {
  const text = fold(query);
  const typed = text.split(/\s+/).map((term) => term.replace(/^["'“„«(]+|["'”»),.;:!?]+$/g, ''));
  return {
    words: [...new Set(text.match(/[\p{L}\p{M}\p{N}]+|[\p{So}\p{Sc}]/gu))],
    typed: [...new Set(typed.filter(Boolean))],
  };
}

/** How well folded text answers a search: 0 if it lacks a word. */
export function scoreOf({ words, typed }: Terms, title: string, texts: string[]): number {
  const has = (word: string, whole?: boolean) => texts.some((text) => find(text, word, whole) >= 0);
  let score = 0;
  for (const word of words) {
    if (find(title, word) >= 0) score += 10;
    else if (has(word)) score += 1;
    else return 0;
  }
  for (const term of typed) {
    // A sign narrows a search so much that it counts for more than a title does.
    const weight = words.includes(term) ? 1 : 20 * words.length;
    if (find(title, term, true) >= 0) score += weight + 4;
    else if (has(term, true)) score += weight;
  }
  return score;
}

/** Where in folded text the best match is, and how long. */
export function bestMatch(
  { words, typed }: Terms,
  text: string,
): [at: number, length: number] | undefined {
  for (const whole of [true, false]) {
    for (const term of [...typed, ...words]) {
      const at = find(text, term, whole);
      if (at >= 0) return [at, term.length];
    }
  }
}
