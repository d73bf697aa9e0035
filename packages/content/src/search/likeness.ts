import { otherNumbers } from './plurals.ts';
import { lettersOf, type Word } from './tokens.ts';

/** How a word of a text can be like one of a query, from the best to the worst. */
export const like = {
  written: 0,
  /** But for accents, punctuation and `ae` for `ä`. */
  same: 1,
  /** Its singular or plural. */
  form: 2,
  /** A word that starts with it. */
  start: 3,
  /** A compound that has it. */
  part: 4,
  typo: 5,
  /** A typo in a word so short that many are one letter away. */
  guess: 6,
};

/** Whether one letter added, dropped, changed or swapped with the next makes two words equal. */
function isOneTypo(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let [start, endA, endB] = [0, a.length, b.length];
  while (start < endA && a[start] === b[start]) start++;
  while (endA > start && endB > start && a[endA - 1] === b[endB - 1])
    [endA, endB] = [endA - 1, endB - 1];
  if (endA - start <= 1 && endB - start <= 1) return true;
  const isPair = endA - start === 2 && endB === endA;
  return isPair && a[start] === b[start + 1] && a[start + 1] === b[start];
}

/** These write articles and prepositions as a word's first letter, or a syllable as one letter. */
const isDense = /^[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Hangul}]/u;

/** A function that tells how a word is like `term`, if it is at all. */
export function likenessTo(term: Word, locale: string): (word: Word) => number | undefined {
  const spellings = [...new Set([term.plain, term.spelled])];
  // `A380` is no typo for `A350`.
  const length = /\p{N}/u.test(term.plain) ? 0 : term.plain.length;
  const withoutArticle = term.plain.replace(/^ال(?=...)/, '');
  const others = [...new Set([...spellings, withoutArticle])].flatMap((each) =>
    length > 1 ? [each, ...otherNumbers(each, locale)] : each,
  );
  const forms = new Set(others);
  const mistyped = length >= 7 ? others : length >= 4 ? spellings : [];
  const dense = isDense.test(term.plain);
  const inside = others.filter(
    (form) => length > 0 && form.length <= term.spelled.length && form.normalize('NFD').length >= 3,
  );
  const needed = others.reduce((bits, form) => bits & lettersOf(form), -1);
  // All forms start alike, and a typo spoils only one half of that.
  let stem = term.plain;
  while (!others.every((form) => form.startsWith(stem))) stem = stem.slice(0, -1);
  const [head, tail] = [stem.slice(0, stem.length >> 1), stem.slice((stem.length >> 1) + 1)];

  function isPart(text: string, form: string): boolean {
    if (dense) return text.includes(form, 1);
    if (form.length >= 5) return text.includes(form, 2);
    return text.length >= form.length + 3 && text.endsWith(form);
  }

  function likeness(text: string): number | undefined {
    if (text === term.plain || text === term.spelled) return like.same;
    if (text.startsWith(term.plain) || text.startsWith(term.spelled))
      return forms.has(text) ? like.form : like.start;
    if (length < 2 && !dense) return;
    if (!text.startsWith(head) && !text.includes(tail)) return;
    if (forms.has(text)) return like.form;
    for (const form of inside) if (isPart(text, form)) return like.part;
    for (const form of mistyped)
      if (isOneTypo(form, text)) return length > 4 ? like.typo : like.guess;
  }

  return ({ written, plain, spelled, letters }) => {
    const lacking = needed & ~letters;
    // A typo can account for one missing letter.
    if (mistyped.length > 0 ? lacking & (lacking - 1) : lacking) return;
    if (written === term.written) return like.written;
    if (plain === spelled) return likeness(plain);
    const both = [likeness(plain), likeness(spelled)].filter((each) => each !== undefined);
    return both.length > 0 ? Math.min(...both) : undefined;
  };
}
