// No library does this job: MiniSearch and Orama lack phrases, compounds and Japanese, and the first
// took 248 MB for 10,000 texts that fit into 48 MB here.
import { eachToken, readToken, type Token } from './tokens.ts';

/** A text, as the number of each of its tokens in turn. */
export type Indexed = Uint32Array;

/** Numbers tokens, so that a search compares each different one once, and reads no running text. */
export class Vocabulary {
  readonly tokens: Token[] = [];
  #numbers = new Map<string, number>();

  numberOf(token: string): number {
    const known = this.#numbers.get(token);
    if (known !== undefined) return known;
    // A piece of a string can keep all of that string in memory, and a copy cannot.
    const copy = Buffer.from(token).toString();
    this.#numbers.set(copy, this.tokens.length);
    return this.tokens.push(readToken(copy)) - 1;
  }

  index(text: string): Indexed {
    const numbers: number[] = [];
    eachToken(text, (token) => numbers.push(this.numberOf(token)));
    return Uint32Array.from(numbers);
  }
}
