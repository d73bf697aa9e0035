import { plainText } from '@repo/core';
import { markdownText } from './escape.ts';

interface Part {
  markdown: string;
  text: string;
}

/** What a line has in common on the page and in Markdown. */
const keyOf = (line: string) => plainText(line).replace(/[^\p{L}\p{N}]/gu, '');

/** In which parts each line is. The Markdown has a little more than the text, such as a download's size. */
function placesIn(parts: Part[]): Map<string, number[]> {
  const places = new Map<string, number[]>();
  for (const [index, { markdown, text }] of parts.entries()) {
    const lines = `${text}\n${markdown.replace(/\]\((\\.|[^\\)])*\)/g, '')}`.split('\n');
    for (const key of new Set(lines.map(keyOf).filter(Boolean))) {
      places.set(key, [...(places.get(key) ?? []), index]);
    }
  }
  return places;
}

/** The parts, with each of the page's lines that they lack after the part that it follows on the page. */
export function withShown(parts: Part[], shown: string[]): string[] {
  const places = placesIn(shown.length > 0 ? parts : []);
  const merged = parts.map(({ markdown }) => [markdown]);
  let at = 0;
  for (const line of shown) {
    const whole = keyOf(line);
    if (!whole) continue;
    const keys = places.has(whole) ? [whole] : line.split('\n').map(keyOf).filter(Boolean);
    const found = keys.every((key) => places.has(key)) && places.get(keys.at(-1) ?? '');
    if (found) at = found.find((index) => index >= at) ?? found[0] ?? at;
    else merged[at]?.push(markdownText(line));
  }
  return merged.flat();
}
