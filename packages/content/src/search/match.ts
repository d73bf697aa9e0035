import { fold } from './fold.ts';

/** A letter of a script that puts spaces between its words. */
const spaced = String.raw`[[\p{L}\p{M}\p{N}]--[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]]`;
const [startsSpaced, endsSpaced] = [new RegExp(`^${spaced}`, 'v'), new RegExp(`${spaced}$`, 'v')];
const spacedWords = new RegExp(`${spaced}+`, 'gv');

/** The words of a text, in the scripts that have spaces between them. */
export const spacedWordsOf = (text: string): string[] => text.match(spacedWords) ?? [];

export const isSpacedWord = (text: string): boolean => spacedWordsOf(text)[0] === text;

/** Where a word starts with `word`, or is that if `whole`. In Japanese, a word may start anywhere. */
export function find(text: string, word: string, whole = false): number {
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
