import { plainText } from '@repo/core';

const square = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Extended_Pictographic}]/u;

function widthOfLetter(letter: string): number {
  if (square.test(letter)) return 1.05;
  if (/[mwMW]/.test(letter)) return 0.9;
  if (/[\sijlI.,']/.test(letter)) return 0.3;
  return /\p{Lu}/u.test(letter) ? 0.72 : 0.58;
}

/** About how wide a line of text is, in em, for a layout that is chosen on the server. It errs high. */
export function textWidth(text: unknown): number {
  return [...plainText(text)].reduce((sum, letter) => sum + widthOfLetter(letter), 0);
}
