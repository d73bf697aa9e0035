import { summary } from '../text/documents.ts';
import { like } from './likeness.ts';
import { advance, type Found, type Match, type Matcher } from './matcher.ts';
import { countOf, type Query } from './query.ts';
import { eachToken } from './tokens.ts';
import type { Vocabulary } from './vocabulary.ts';

/** An excerpt in pieces, so that a view can mark those that match. */
export type Excerpt = { text: string; isMatch: boolean }[];

type Mark = Found & { likeness: number };

/** Words that are far apart each get a stretch of the text, up to this many. */
const maxStretches = 5;
/** How far apart the matches of one stretch can be, in characters. */
const reach = 120;
/** Matches of one kind past this many are ignored, so that a very long page costs little more. */
const maxAlike = 300;

/** Where a text has the query's words and phrases, in order. */
function marksIn(text: string, query: Query, vocabulary: Vocabulary, matchOf: Matcher): Mark[] {
  const { words, inPhrase, starts, ends } = query;
  const marks: Mark[] = [];
  const last = words.length > 1 ? 1 << (words.length - 1) : 0;
  const stepStarts: number[] = [];
  let [phrase, order] = [0, 0];
  let previous: { match?: Match; at: number } = { at: 0 };

  const counts = new Map<number, number>();
  function mark(from: number, to: number, bits: number, likeness: number): void {
    const kind = 8 * bits + likeness;
    const count = counts.get(kind) ?? 0;
    if (count === maxAlike) return;
    counts.set(kind, count + 1);
    marks.push({ from, to, bits, likeness });
  }

  /** Marks the words from bit `first` to bit `end`, which have just been read. */
  function markRun(first: number, end: number, to: number, likeness: number): void {
    const from = stepStarts.at(Math.clz32(end) - Math.clz32(first) - 1) ?? 0;
    mark(from, to, 2 * end - first, likeness);
  }

  eachToken(text, (token, at) => {
    const number = vocabulary.numberOf(token);
    const match = matchOf(number);
    for (const { bits, likeness } of previous.match?.joinedTo?.(number)?.found ?? [])
      mark(previous.at, at + token.length, bits, likeness);
    previous = { match, at };
    if (match.found.length === 0) return void (phrase = order = 0);
    const endOf = (to: number) => at + Math.min(to, token.length);
    for (const { from, to, bits, likeness } of match.found)
      if (bits & ~inPhrase || match.signed) mark(at + from, endOf(to), bits & ~inPhrase, likeness);
    for (const step of match.steps) {
      stepStarts.push(at + step.from);
      [phrase, order] = [advance(phrase, starts, step.bits), advance(order, 1, step.bits)];
      // All of the query in a row is better than any other match.
      if (order & last) markRun(1, last, endOf(step.to), -1);
      for (let done = phrase & ends; done; done &= done - 1) {
        const end = done & -done;
        markRun(2 ** (31 - Math.clz32(starts & (2 * end - 1))), end, endOf(step.to), like.written);
      }
    }
  });
  return marks.sort((a, b) => a.from - b.from);
}

/** For each word of the query, the marks that match it best. */
function bestOf(marks: Mark[]): Mark[] {
  let covered = 0;
  const byLikeness = [...Map.groupBy(marks, ({ likeness }) => likeness)].sort(([a], [b]) => a - b);
  return byLikeness
    .flatMap(([, alike]) => {
      const best = alike.map((mark) => ({ ...mark, bits: mark.bits & ~covered }));
      for (const { bits } of best) covered |= bits;
      return best.filter(({ bits }) => bits);
    })
    .sort((a, b) => a.from - b.from);
}

const bitsOf = (marks: Found[]): number => marks.reduce((all, { bits }) => all | bits, 0);

/** The first of the stretches within a line that have the most words. */
function richestStretch(text: string, marks: Mark[]): Found {
  const all = bitsOf(marks);
  let best: Found = { from: 0, to: 0, bits: 0 };
  for (const [index, first] of marks.entries()) {
    const stretch: Found = { ...first };
    const line = text.slice(first.from, first.from + reach).split('\n')[0] ?? '';
    for (const { to, bits } of marks.slice(index + 1, index + reach)) {
      if (to > first.from + line.length) break;
      if (bits & ~stretch.bits) stretch.to = Math.max(stretch.to, to);
      stretch.bits |= bits;
    }
    if (countOf(stretch.bits) > countOf(best.bits)) best = stretch;
    if (best.bits === all) break;
  }
  return best;
}

/** Few stretches that together have every word. */
function stretchesOf(text: string, marks: Mark[]): Found[] {
  const stretches: Found[] = [];
  let left = marks;
  while (left.length > 0 && stretches.length < maxStretches) {
    const best = richestStretch(text, left);
    stretches.push(best);
    left = left.map((it) => ({ ...it, bits: it.bits & ~best.bits })).filter(({ bits }) => bits);
  }
  return stretches.sort((a, b) => a.from - b.from);
}

/** A stretch with some of its line on either side, cut between words where there are spaces. */
function widen(text: string, { from, to }: Found, room: number): [from: number, to: number] {
  const lineBefore = text.slice(Math.max(0, from - room - 1), from).replace(/^.*\n/s, '');
  const lineAfter = text.slice(to, to + 2 * room + 1).replace(/\n.*/s, '');
  const before =
    lineBefore.length > room ? lineBefore.replace(/^\S{0,20} |^.\p{M}*/su, '') : lineBefore;
  const after =
    lineAfter.length > 2 * room ? lineAfter.replace(/ \S{0,20}$|.\p{M}*$/su, '') : lineAfter;
  return [from - before.length, to + after.length];
}

/** The parts of a text that match best, or else its start. */
export function excerptOf(
  text: string,
  ...search: [query: Query, vocabulary: Vocabulary, matchOf: Matcher]
): Excerpt {
  const marks = marksIn(text, ...search);
  const best = bestOf(marks);
  const stretches = stretchesOf(text, best);
  if (stretches.length === 0)
    return [{ text: summary(text.trim().split('\n')[0]) ?? '', isMatch: false }];

  // What only looks like a word is not marked in a text that has the word.
  const wanted = bitsOf(best.filter(({ likeness }) => likeness >= like.typo));
  const shown = marks.filter(({ likeness, bits }) => likeness < like.typo || bits & wanted);

  const excerpt: Excerpt = [];
  function add(piece: string, isMatch = false): void {
    const previous = excerpt.at(-1);
    if (previous?.isMatch === isMatch) previous.text += piece;
    else if (piece) excerpt.push({ text: piece, isMatch });
  }
  const isLineEdge = (index: number) => (text[index] ?? '\n') === '\n';
  let at = 0;
  for (const stretch of stretches) {
    const [start, end] = widen(text, stretch, stretches.length > 1 ? 35 : 65);
    if (start > at) add(at > 0 ? ' … ' : isLineEdge(start - 1) ? '' : '…');
    at = Math.max(at, start);
    for (const { from, to } of shown) {
      if (to <= at || from >= end) continue;
      add(text.slice(at, from));
      add(text.slice(Math.max(at, from), to), true);
      at = to;
    }
    add(text.slice(at, end));
    at = Math.max(at, end);
  }
  if (!isLineEdge(at)) add('…');
  return excerpt;
}
