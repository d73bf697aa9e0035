import { like, likenessTo } from './likeness.ts';
import type { Query } from './query.ts';
import type { Token } from './tokens.ts';
import type { Vocabulary } from './vocabulary.ts';

/** A piece of a token, which may reach past its end, and the words of the query that it is like, as bits. */
export interface Found {
  from: number;
  to: number;
  bits: number;
}

/** What a token of the text has of a query. */
export interface Match {
  found: (Found & { likeness: number })[];
  /** For each word in the token, the words that it can stand for in a phrase. */
  steps: Found[];
  /** The words that were typed with punctuation, as in `C++`, and that have the same here. */
  signed: number;
  /** The one step's bits, or -1 if there are several. */
  onlyStep: number;
  /** For the reader's own use, to count a match once in each text. */
  seenIn: number;
}

/** Gives the match of a token by its number. Each is worked out when it is first met. */
export type Matcher = (number: number) => Match;

/** Takes phrases a word further. A bit is set while the text so far ends with a phrase up to that word. */
export const advance = (state: number, starts: number, bits: number): number =>
  ((state << 1) | starts) & bits;

const toTheEnd = 1e6;
const nothing: Match = { found: [], steps: [], signed: 0, onlyStep: 0, seenIn: 0 };

export function createMatcher(query: Query, { tokens }: Vocabulary, locale: string): Matcher {
  const words = query.words.map((word, at) => ({
    bit: 1 << at,
    likenessOf: likenessTo(word, locale),
  }));
  const typed = query.tokens.map(({ token, bits }) => ({
    token,
    bits,
    all: bits.reduce((all, bit) => all | bit),
    likenessOf: likenessTo(token, locale),
  }));
  const withSigns = typed.filter(({ token }) => token.parts);

  function matchOf(token: Token): Match {
    const found: Match['found'] = [];
    let steps: Found[] = [];
    let signed = 0;
    for (const part of token.parts ?? [token]) {
      const step = { from: part.from, to: token.parts ? part.to : toTheEnd, bits: 0 };
      for (const { bit, likenessOf } of words) {
        const likeness = likenessOf(part);
        if (likeness === undefined) continue;
        found.push({ from: step.from, to: step.to, bits: bit, likeness });
        if (likeness <= like.same) step.bits |= bit;
      }
      steps.push(step);
    }

    // Whole tokens are compared without their punctuation, so that `dont` and `don't` find each other.
    for (const { bits, all, likenessOf } of token.parts ? typed : withSigns) {
      const likeness = likenessOf(token);
      if (likeness === undefined) continue;
      if (likeness === like.written && token.parts) signed |= all;
      if (likeness <= like.same && bits.length !== steps.length)
        steps = bits.map((bit) => ({ from: 0, to: toTheEnd, bits: bit }));
      const isNew = !found.some((it) => it.bits === all && it.likeness <= likeness);
      if (isNew || signed) found.push({ from: 0, to: toTheEnd, bits: all, likeness });
    }
    if (found.length === 0) return nothing;
    const onlyStep = steps.length === 1 ? (steps[0]?.bits ?? 0) : -1;
    const match = { found, steps, signed, onlyStep, seenIn: 0 };
    if (token.parts) return match;

    // Words that match alike share one object. Thousands would not fit into the processor's cache.
    const key = found.reduce((text, { bits, likeness }) => `${text} ${bits}:${likeness}`, '');
    return shared.get(key) ?? (shared.set(key, match), match);
  }

  const shared = new Map<string, Match>();
  const matches = new Array<Match | undefined>(tokens.length).fill(undefined);
  return (number) => (matches[number] ??= tokens[number] ? matchOf(tokens[number]) : nothing);
}
