// Text and queries are cut into tokens in the same way. A token is a word with its punctuation
// (`don't`, `Node.js`, `C++`), a symbol, or one letter of a script without spaces.
import { fold, spellOut } from './fold.ts';

const unspaced = String.raw`[[\p{L}\p{Nl}\p{No}]&&[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]]`;
const spaced = String.raw`[[\p{L}\p{N}]--${unspaced}--ʼ]`;
const mark = String.raw`[\p{M}\p{Cf}\uff9e\uff9f]`;
const digit = String.raw`\p{Nd}`;
const thousands = String.raw`(?<=${digit})[,.'’，．٬\u00a0\u202f](?=(?:${digit}{2},){0,3}${digit}{3}(?!${digit}))`;
const word = `${spaced}(?:[${spaced}${mark}]|${thousands}){0,199}`;
const joiner = String.raw`['’ʼ.．٫\-‐‑_\/\&@:·]`;

const pattern = (source: string, flags = '') => new RegExp(source, `v${flags}`);
const tokenPattern = pattern(
  String.raw`(?:(?<!\S)[.#@])?${word}(?:${joiner}${word}){0,15}[+#%＋＃％]{0,2}|(${unspaced}${mark}{0,9})|[\p{So}\p{Sc}\n]`,
  'g',
);
const wordPattern = pattern(word, 'g');
const startsUnspaced = pattern(`^${unspaced}`);
/** All punctuation, except what makes `3.5` a different number from `35`. */
const signs = pattern(
  String.raw`${thousands}|(?<!${digit})${joiner}|${joiner}(?!${digit})|^#|[+#%]+$|(?<=${digit}) (?=${digit})`,
  'g',
);

/** The token for what lies between two letters of a script without spaces. */
export const gap = ' ';

/** Calls `take` with each token of a text, and where it starts. A line break is one too. */
export function eachToken(text: string, take: (token: string, at: number) => void): void {
  let unspacedEnd = -1;
  for (const { 0: token, 1: isUnspaced, index } of text.matchAll(tokenPattern)) {
    if (isUnspaced && unspacedEnd >= 0 && index > unspacedEnd) take(gap, unspacedEnd);
    unspacedEnd = isUnspaced ? index + token.length : -1;
    take(token, index);
  }
}

export interface Word {
  /** As it is written, in lower case. */
  written: string;
  /** Without accents and punctuation. */
  plain: string;
  /** The same, but with `ä` as `ae`. */
  spelled: string;
  /** Its `lettersOf`. */
  letters: number;
  /** Where in its token it is. */
  from: number;
  to: number;
}

/** A token as one word, and the words in it if there is more to it than that. */
export interface Token extends Word {
  parts: Word[] | undefined;
}

/** A bit for each letter, which rules out most words before any is compared. */
export function lettersOf(text: string): number {
  let bits = 0;
  for (let at = 0; at < text.length; at++) bits |= 1 << (text.charCodeAt(at) % 31);
  return bits;
}

function wordOf(text: string, from: number, to: number, parts?: Word[]): Token {
  const written = text.normalize('NFKC').toLowerCase().replaceAll('’', "'");
  const bare = written.replace(signs, '');
  // Most words have one spelling, which is then in memory once.
  const either = (known: string, other: string) => (other === known ? known : other);
  const plain = either(written, fold(bare));
  const spelled = /[äöüøå]/.test(bare) ? fold(spellOut(bare)) : plain;
  return { written, plain, spelled, letters: lettersOf(plain + spelled), from, to, parts };
}

/** Two words as if there were no space between them. */
export function joined(first: Word, second: Word): Word {
  const plain = first.plain + second.plain;
  const [spelled, letters] = [first.spelled + second.spelled, first.letters | second.letters];
  return { written: '', plain, spelled, letters, from: 0, to: 0 };
}

export const isUnspaced = ({ plain }: Word): boolean => startsUnspaced.test(plain);

export function readToken(text: string): Token {
  const whole = wordOf(text, 0, text.length);
  const parts = isUnspaced(whole)
    ? [...whole.plain].map((letter) => wordOf(letter, 0, text.length))
    : [...text.matchAll(wordPattern)].map(({ 0: part, index }) =>
        part === text ? whole : wordOf(part, index, index + part.length),
      );
  if (parts.length > 0 && parts[0]?.written !== whole.written) whole.parts = parts;
  return whole;
}
