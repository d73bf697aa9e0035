const pairs = (from: string, to: string) =>
  Object.fromEntries([...from].map((letter, at) => [letter, to.charAt(at)]));

// Letters that Unicode does not take apart into a plain one and an accent, final forms, small
// kana, and the letters that Arabic, Persian and Urdu keyboards type for one another.
const alike: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ß: 'ss',
  ς: 'σ',
  ך: 'כ',
  ם: 'מ',
  ן: 'נ',
  ף: 'פ',
  ץ: 'צ',
  '’': "'",
  '٫': '.',
  ...pairs('ァィゥェォッャュョヮヵヶ', 'アイウエオツヤユヨワカケ'),
  ...pairs('یىےکٱةہھە', 'يييكاهههه'),
};
const isAlike = new RegExp(`[${Object.keys(alike).join('')}]`, 'g');

// Accents, the vowel points of Hebrew and Arabic, and what is invisible. In other scripts, a mark
// makes another letter.
const ignored =
  /[\u0300-\u036f\u0591-\u05bd\u05bf-\u05c7\u064b-\u065f\u0670\u0640\p{Cf}\p{Variation_Selector}]/gu;

const toKatakana = (letter: string) => String.fromCharCode(letter.charCodeAt(0) + 0x60);

/** Unicode gives each script's digits in a row, from zero. */
function toAscii(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let value = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - value - 1))) value++;
  return String(value % 10);
}

/** Text without its case, its accents, its Unicode form, or the marks of one keyboard. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toUpperCase()
    .toLowerCase()
    .replace(ignored, '')
    .replace(/[ぁ-ゖゝゞ]/g, toKatakana)
    .replace(/(?![0-9])\p{Nd}/gu, toAscii)
    .replace(isAlike, (letter) => alike[letter] ?? letter)
    .normalize('NFC');
}

const digraphs: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' };

/** Lower-case text as it is typed on a keyboard without these letters: `münchen` as `muenchen`. */
export const spellOut = (text: string): string =>
  text.replace(/[äöüøå]/g, (letter) => digraphs[letter] ?? letter);
