import { find, isSpacedWord, type Terms } from './match.ts';
import type { Searchable } from './text-index.ts';
import { found, type Indexed, type Vocabulary } from './vocabulary.ts';

/** Each term with a sign in it means reading the text of every match, so only these many rank. */
const maxSigned = 3;

/** A function that tells how well a page answers a search: 0 if it lacks a word. */
export function createScorer({ words, typed }: Terms, vocabulary: Vocabulary) {
  const [listed, unlisted] = [words.filter(isSpacedWord), words.filter((w) => !isSpacedWord(w))];
  const findListed = vocabulary.finder(listed);
  const isTyped = listed.map((word) => typed.includes(word));
  const signed = typed.filter((term) => !words.includes(term)).slice(0, maxSigned);
  const wholeTerms = [...unlisted.filter((word) => typed.includes(word)), ...signed];
  const has = (texts: Indexed[], word: string, whole?: boolean) =>
    texts.some(({ text }) => find(text, word, whole) >= 0);

  return ({ title, texts }: Searchable): number => {
    const [inTitle, inTexts] = [findListed([title]), findListed(texts)];
    let score = 0;
    for (let at = 0; at < listed.length; at++) {
      if (!inTitle[at] && !inTexts[at]) return 0;
      score += inTitle[at] ? 10 : 1;
      if (!isTyped[at]) continue;
      if (inTitle[at] === found.whole) score += 5;
      else if (inTexts[at] === found.whole) score += 1;
    }
    // Symbols, and scripts without spaces, have no words to list.
    for (const word of unlisted) {
      if (has([title], word)) score += 10;
      else if (has(texts, word)) score += 1;
      else return 0;
    }
    for (const term of wholeTerms) {
      // A sign narrows a search so much that it counts for more than a title does.
      const weight = signed.includes(term) ? 20 * words.length : 1;
      if (has([title], term, true)) score += weight + 4;
      else if (has(texts, term, true)) score += weight;
    }
    return score;
  };
}
