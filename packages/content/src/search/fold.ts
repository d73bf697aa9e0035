// Letters that Unicode does not take apart into a plain one and an accent, and final forms.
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
};
const isAlike = new RegExp(`[${Object.keys(alike).join('')}]`, 'g');

// Accents, the vowel points of Hebrew and Arabic, and what is invisible. In other scripts, a mark
// makes another letter.
const ignored =
  /[\u0300-\u036f\u0591-\u05bd\u05bf-\u05c7\u064b-\u065f\u0670\u0640\p{Cf}\p{Variation_Selector}]/gu;

/** Text without its case, its accents or its Unicode form. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toUpperCase()
    .toLowerCase()
    .replace(ignored, '')
    .replace(isAlike, (letter) => alike[letter] ?? letter)
    .normalize('NFC');
}

const digraphs: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' };

/** Lower-case text as it is typed on a keyboard without these letters: `münchen` as `muenchen`. */
export const spellOut = (text: string): string =>
  text.replace(/[äöüøå]/g, (letter) => digraphs[letter] ?? letter);
