/** Reads a stream of text from one delimiter to the next, and knows where it is. */
export class Scanner {
  readonly #chunks: AsyncIterator<string>;
  #text = '';
  #line = 1;
  #column = 1;
  /** How many characters have been read. */
  offset = 0;

  constructor(chunks: AsyncIterator<string>) {
    this.#chunks = chunks;
  }

  get place(): string {
    return `line ${this.#line}, column ${this.#column}`;
  }

  /** The text before the next match, and the match. It has none at the end, or past `limit`. */
  async until(delimiter: RegExp, limit: number): Promise<[string, RegExpExecArray | null]> {
    let match = delimiter.exec(this.#text);
    while (!match && this.#text.length <= limit && (await this.#grow())) {
      match = delimiter.exec(this.#text);
    }
    const before = this.#text.slice(0, match?.index);
    this.#advance(before.length + (match?.[0].length ?? 0));
    return [before, match];
  }

  /** Doubles the text, so that searching it again and again takes linear time. */
  async #grow(): Promise<boolean> {
    const { length } = this.#text;
    while (this.#text.length <= length * 2) {
      const next = await this.#chunks.next();
      if (next.done) break;
      this.#text += next.value;
    }
    return this.#text.length > length;
  }

  #advance(length: number): void {
    const lines = this.#text.slice(0, length).split('\n');
    this.#column = (lines.length > 1 ? 1 : this.#column) + (lines.at(-1)?.length ?? 0);
    this.#line += lines.length - 1;
    this.#text = this.#text.slice(length);
    this.offset += length;
  }
}
