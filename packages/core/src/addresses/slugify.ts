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
