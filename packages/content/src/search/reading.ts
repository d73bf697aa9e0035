import { like } from './likeness.ts';
import { advance, type Match, type Matcher } from './matcher.ts';
import type { Query } from './query.ts';
import type { Indexed } from './vocabulary.ts';

const worths = {
  [like.written]: 1,
  [like.same]: 0.95,
  [like.form]: 0.9,
  [like.start]: 0.5,
  [like.part]: 0.45,
  [like.typo]: 0.25,
  [like.guess]: 0.2,
};

/** How much a mention counts, by its likeness to the word of the query. */
export const worth = (likeness: number): number => worths[likeness] ?? 0;

/** What some texts have of a query. */
export interface Reading {
  /** For each word of the query, the worth of its best mention, and of all of them. */
  best: number[];
  mentions: number[];
  /** The words up to which a phrase was read. */
  phrases: number;
  /** Whether all words come in a row. */
  isInOrder: boolean;
  /** How many tokens there are, and how many of them match. */
  length: number;
  matched: number;
}

interface Tally {
  met: Match[];
  phrases: number;
  inOrder: number;
}

/** Every token of the site goes through this loop, so it only counts each kind of match. */
function scan(text: Indexed, starts: number, matchOf: Matcher, tally: Tally): void {
  let phrase = 0;
  let order = 0;
  let { phrases, inOrder } = tally;
  for (let at = 0; at < text.length; at++) {
    const match = matchOf(text[at] ?? 0);
    if (match.joinedTo !== undefined) {
      const pair = match.joinedTo(text[at + 1] ?? -1);
      if (pair && pair.count++ === 0) tally.met.push(pair);
    }
    if (match.count++ === 0) tally.met.push(match);
    const only = match.onlyStep;
    if (only !== undefined) {
      phrases |= phrase = advance(phrase, starts, only.bits);
      inOrder |= order = advance(order, 1, only.forms);
      continue;
    }
    for (const { bits, forms } of match.steps) {
      phrases |= phrase = advance(phrase, starts, bits);
      inOrder |= order = advance(order, 1, forms);
    }
  }
  Object.assign(tally, { phrases, inOrder });
}

export function read(texts: Indexed[], { words, starts }: Query, matchOf: Matcher): Reading {
  const tally: Tally = { met: [], phrases: 0, inOrder: 0 };
  for (const text of texts) scan(text, starts, matchOf, tally);
  const { met, phrases, inOrder } = tally;
  const length = texts.reduce((total, text) => total + text.length, 0);

  const [best, mentions] = [words.map(() => 0), words.map(() => 0)];
  let matched = 0;
  for (const match of met) {
    matched += match.count * match.span;
    let counted = 0;
    for (const { bits, likeness } of match.found) {
      for (let left = bits & ~counted; left; left &= left - 1) {
        const at = 31 - Math.clz32(left & -left);
        best[at] = Math.max(best[at] ?? 0, worth(likeness));
        mentions[at] = (mentions[at] ?? 0) + match.count * worth(likeness);
      }
      counted |= bits;
    }
    match.count = 0;
  }
  const isInOrder = words.length > 1 && inOrder >> (words.length - 1) > 0;
  return { best, mentions, phrases, isInOrder, length, matched };
}
