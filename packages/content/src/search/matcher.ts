import { like, likenessTo } from './likeness.ts';
import type { Query } from './query.ts';
import { isUnspaced, joined, type Token } from './tokens.ts';
import type { Vocabulary } from './vocabulary.ts';

/** A piece of a token, which may reach past its end, and the words of the query that it is like, as bits. */
export interface Found {
  from: number;
  to: number;
  bits: number;
}

type Step = Found & { forms: number };

/** What a token of the text has of a query. */
export interface Match {
  /** The best first. */
  found: (Found & { likeness: number })[];
  /** For each word in the token, the words that it can stand for in a phrase, and in any form. */
  steps: Step[];
  /** Its step, unless it has several. */
  onlyStep: Step | undefined;
  /** How many tokens match: none, this one, or this and the next. */
  span: number;
  /** The words that were typed with punctuation, as in `C++`, and that have the same here. */
  signed: number;
  /** Set if a word of the query may be this token and the next as one: `heatpump`. */
  joinedTo: ((next: number) => Match | undefined) | undefined;
  /** For the reader's own use: how often it has met this in a text. */
  count: number;
}

/** Gives the match of a token by its number. Each is worked out when it is first met. */
export type Matcher = (number: number) => Match;

/** Takes phrases a word further. A bit is set while the text so far ends with a phrase up to that word. */
export const advance = (state: number, starts: number, bits: number): number =>
  ((state << 1) | starts) & bits;

const toTheEnd = 1e6;
const noStep: Step = { from: 0, to: 0, bits: 0, forms: 0 };

/** Matches are made in one place, as the loop that reads them is fast for objects of one shape. */
function newMatch(
  found: Match['found'],
  steps: Step[],
  span: number,
  signed = 0,
  joinedTo?: Match['joinedTo'],
): Match {
  const onlyStep = steps.length > 1 ? undefined : (steps[0] ?? noStep);
  return { found, steps, onlyStep, span, signed, joinedTo, count: 0 };
}
const nothing = newMatch([], [], 0);

export function createMatcher(query: Query, { tokens }: Vocabulary, locale: string): Matcher {
  const words = query.words.map((word, at) => ({
    word,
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
  // Without its signs, `C++` is another word.
  const needSigns = withSigns
    .filter(({ token }) => /[+#]$/.test(token.written))
    .reduce((bits, { all }) => bits | all, 0);

  function joinerOf(first: Token): Match['joinedTo'] {
    const { length } = first.plain;
    const longer = words.filter(
      ({ word, bit }) =>
        word.plain.length > length + 1 &&
        !(bit & query.inPhrase) &&
        (word.plain.startsWith(first.plain) || word.plain.startsWith(first.spelled)),
    );
    if (longer.length === 0 || !/^\p{L}./u.test(first.plain) || isUnspaced(first)) return;
    const pairs = new Map<number, Match | undefined>();
    return (next) => {
      const second = tokens[next];
      if (!second || pairs.has(next)) return pairs.get(next);
      const found = longer.flatMap(({ bit, likenessOf }) => {
        const likeness = likenessOf(joined(first, second)) ?? Infinity;
        return likeness <= like.form ? { from: 0, to: toTheEnd, bits: bit, likeness } : [];
      });
      return pairs.set(next, found.length > 0 ? newMatch(found, [], 2) : undefined).get(next);
    };
  }

  function matchOf(token: Token): Match {
    const found: Match['found'] = [];
    let steps: Step[] = [];
    let signed = 0;
    for (const part of token.parts ?? [token]) {
      const step = { from: part.from, to: token.parts ? part.to : toTheEnd, bits: 0, forms: 0 };
      for (const { bit, likenessOf } of words) {
        const likeness = likenessOf(part);
        if (likeness === undefined) continue;
        found.push({ from: step.from, to: step.to, bits: bit, likeness });
        if (likeness <= like.same) step.bits |= bit;
        if (likeness <= like.form) step.forms |= bit;
      }
      steps.push(step);
    }

    // Whole tokens are compared without their punctuation, so that `dont` and `don't` find each other.
    for (const { bits, all, likenessOf } of token.parts ? typed : withSigns) {
      const likeness = likenessOf(token);
      if (likeness === undefined) continue;
      if (likeness === like.written && token.parts) signed |= all;
      if (likeness <= like.same && bits.length !== steps.length)
        steps = bits.map((bit) => ({ from: 0, to: toTheEnd, bits: bit, forms: bit }));
      const isNew = !found.some((it) => it.bits === all && it.likeness <= likeness);
      if (isNew || signed) found.push({ from: 0, to: toTheEnd, bits: all, likeness });
    }
    for (const each of found)
      if (each.bits & needSigns & ~signed) each.likeness = Math.max(each.likeness, like.typo);
    found.sort((a, b) => a.likeness - b.likeness);

    const joinedTo = joinerOf(token);
    if (found.length === 0 && !joinedTo) return nothing;
    const match = newMatch(found, steps, Math.sign(found.length), signed, joinedTo);
    if (token.parts || joinedTo) return match;

    // Words that match alike share one object. Thousands would not fit into the processor's cache.
    const key = found.reduce((text, { bits, likeness }) => `${text} ${bits}:${likeness}`, '');
    return shared.get(key) ?? (shared.set(key, match), match);
  }

  const shared = new Map<string, Match>();
  const matches = new Array<Match | undefined>(tokens.length).fill(undefined);
  return (number) => (matches[number] ??= tokens[number] ? matchOf(tokens[number]) : nothing);
}
