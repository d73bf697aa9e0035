import { summary } from '../text/documents.ts';
import { fold } from './fold.ts';
import { bestMatch, type Terms } from './match.ts';

/** Text around a match, in three parts, so that a view can mark the middle one. */
export type Passage = [before: string, match: string, after: string];

const characters = new Intl.Segmenter('und', { granularity: 'grapheme' });

/** The first place in a text at which it has folded to `length`. */
function unfolded(text: string, length: number): number {
  let [low, high] = [0, text.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (fold(text.slice(0, middle)).length < length) low = middle + 1;
    else high = middle;
  }
  // Not between a letter and its accent.
  const { index = low, segment = '' } = characters.segment(text).containing(low) ?? {};
  return index < low ? index + segment.length : low;
}

/** The part of a text that matches best, or else its start. */
export function passageOf(terms: Terms, text: string): Passage {
  const folded = fold(text);
  const [at, length] = bestMatch(terms, folded) ?? [];
  if (at === undefined || !length) return [summary(text.trim().split('\n')[0]) ?? '', '', ''];

  const lines = folded.slice(0, at).split('\n');
  const line = text.split('\n')[lines.length - 1] ?? '';
  const column = lines.at(-1)?.length ?? 0;
  const [start, end] = [unfolded(line, column), unfolded(line, column + length)];
  const [before, after] = [line.slice(0, start), line.slice(end)];
  return [
    before.length > 70
      ? `…${before
          .slice(-70)
          .replace(/^\S{0,20} /, '')
          .toWellFormed()}`
      : before,
    line.slice(start, end),
    after.length > 130
      ? `${after
          .slice(0, 130)
          .replace(/ \S{0,20}$/, '')
          .toWellFormed()}…`
      : after,
  ];
}
