import { plainText } from '@repo/core';
import satori, { type Font } from 'satori';

export interface Box {
  type: 'div';
  key: null;
  props: { style: object; children?: string | Box[] };
}

/** A flex box, in the subset of CSS that satori knows. */
export function box(style: object, children?: string | Box[]): Box {
  return { type: 'div', key: null, props: { style: { display: 'flex', ...style }, children } };
}

/** The characters of a text that no font has. Satori names them when it asks for more fonts. */
async function missingFrom(fonts: Font[], text: string): Promise<string> {
  let missing = '';
  const characters = [...new Set(text)].map((character) => box({}, character));
  await satori(box({}, characters), {
    width: 1,
    height: 1,
    fonts,
    embedFont: false,
    async loadAdditionalAsset(_, segment) {
      missing += segment;
      return [];
    },
  });
  return missing;
}

const invisible = /\p{Cf}|\p{Variation_Selector}|\u20e3/gu;
const picture = /\p{Extended_Pictographic}|\p{Emoji_Modifier}|\p{Regional_Indicator}/u;

/** Emoji that say something, and the symbols that say the same. */
const signs: Record<string, string> = {
  '➕': '+',
  '➖': '−',
  '➗': '÷',
  '✖': '×',
  '🟰': '=',
  '➡': '→',
  '⬅': '←',
  '⬆': '↑',
  '⬇': '↓',
  '✅': '✓',
  '✔': '✓',
  '❌': '✗',
  '🚫': '✗',
  '❓': '?',
  '❗': '!',
  '💯': '100',
  '⭐': '★',
};

/**
 * The text as these fonts can draw it, without the emoji that they lack. Empty if they lack any
 * other character: no title is better than a row of boxes, or an altered title.
 */
export async function drawableIn(fonts: Font[], text: unknown): Promise<string> {
  const start = plainText(text).slice(0, 300);
  const clean = plainText(start).normalize().replace(invisible, '').replace(/\s+/g, ' ');
  const missing = await missingFrom(fonts, clean);
  const substitute = (character: string) =>
    signs[character] ?? character.normalize('NFKC').replace(picture, ' ');
  const drawn = [...clean].map((each) => (missing.includes(each) ? substitute(each) : each));
  const result = drawn.join('').replace(/ +/g, ' ').trim();
  return missing && (await missingFrom(fonts, result)) ? '' : result;
}
