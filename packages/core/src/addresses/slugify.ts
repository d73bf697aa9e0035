export const maxSlugLength = 96;

/** Lower-case words joined by hyphens. Letters of every script are kept. */
export function slugify(text: string): string {
  const words = text
    .normalize('NFC')
    .toLowerCase()
    .replace(/['’\p{Cf}\p{Variation_Selector}]/gu, '')
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return [...(words ?? []).join('-')].slice(0, maxSlugLength).join('').replace(/-$/, '');
}

/** The Latin letters that are not a plain one with an accent. */
const spellings: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ĳ: 'ij',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
};

/** A new slug for a text: Latin letters lose their accents, and in German `ü` is `ue`. Other scripts stay. */
export function slugFrom(text: string, language?: unknown): string {
  const isGerman = /^(de|gsw)\b/.test(String(language));
  return slugify(
    text
      .toLowerCase()
      .normalize('NFD')
      .replace(/(?<=[aou])\u0308/g, isGerman ? 'e' : '')
      .replace(/(\p{Script=Latin})\p{M}*/gu, (_, letter: string) => spellings[letter] ?? letter),
  );
}
