import { spacedWordsOf } from './match.ts';

/** Folded text, and the number of each different word in it. */
export interface Indexed {
  text: string;
  words: Uint32Array;
}

/** How a text has a word that is looked for. */
export const found = { not: 0, asStart: 1, whole: 2 };

/** Numbers words, so that a search reads each different word once, and no running text. */
export class Vocabulary {
  #numbers = new Map<string, number>();

  index(text: string): Indexed {
    const words = new Set<number>();
    for (const word of spacedWordsOf(text)) {
      let number = this.#numbers.get(word);
      if (number === undefined) this.#numbers.set(word, (number = this.#numbers.size));
      words.add(number);
    }
    return { text, words: Uint32Array.from(words) };
  }

  /** A function that tells, for each of `wanted`, how some texts have it. */
  finder(wanted: string[]): (texts: Indexed[]) => Uint8Array {
    const byInitial = Map.groupBy(wanted.entries(), ([, word]) => word[0]);
    /** For a word's number: which of `wanted` it starts with, and how it has that. */
    const matches: ([at: number, how: number][] | undefined)[] = Array(this.#numbers.size);
    for (const [word, number] of this.#numbers) {
      for (const [at, start] of byInitial.get(word[0]) ?? []) {
        if (!word.startsWith(start)) continue;
        (matches[number] ??= []).push([at, word === start ? found.whole : found.asStart]);
      }
    }

    return (texts) => {
      const result = new Uint8Array(wanted.length);
      for (const { words } of texts) {
        for (const number of words) {
          const match = matches[number];
          if (match) for (const [at, how] of match) result[at] = Math.max(result[at] ?? 0, how);
        }
      }
      return result;
    };
  }
}
