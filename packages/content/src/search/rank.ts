import { like } from './likeness.ts';
import { advance, type Matcher } from './matcher.ts';
import { countOf, type Query } from './query.ts';
import type { Searchable } from './text-index.ts';
import { inTurns } from './turns.ts';
import type { Indexed } from './vocabulary.ts';

let readings = 0;

/** What some texts have of a query. Every token of the site goes through this loop. */
function read(texts: Indexed[], { starts }: Query, matchOf: Matcher) {
  const reading = ++readings;
  /** The query's words, by how well they match. */
  const words = [0, 0, 0, 0, 0, 0];
  let phrases = 0;
  let inOrder = 0;
  let signed = 0;
  let mentions = 0;
  for (const text of texts) {
    let phrase = 0;
    let order = 0;
    for (let at = 0; at < text.length; at++) {
      const match = matchOf(text[at] ?? 0);
      const { onlyStep, steps, found } = match;
      if (found.length === 0) {
        phrase = order = 0;
        continue;
      }
      const count = onlyStep < 0 ? steps.length : 1;
      for (let step = 0; step < count; step++) {
        const bits = onlyStep < 0 ? (steps[step]?.bits ?? 0) : onlyStep;
        phrases |= phrase = advance(phrase, starts, bits);
        inOrder |= order = advance(order, 1, bits);
      }
      mentions += found.length;
      if (match.seenIn === reading) continue;
      match.seenIn = reading;
      signed |= match.signed;
      for (const { bits, likeness } of found) words[likeness] = (words[likeness] ?? 0) | bits;
    }
  }
  return { words, phrases, inOrder, signed, mentions };
}

/** The pages that have every word and phrase of a query, best first. */
export async function rank(
  pages: Searchable[],
  query: Query,
  matchOf: Matcher,
): Promise<Searchable[]> {
  const all = 2 ** query.words.length - 1;
  const last = query.words.length > 1 ? (all + 1) / 2 : 0;
  const found: { page: Searchable; worst: number; merits: number[] }[] = [];

  await inTurns(pages, (page) => {
    const [title, text] = [read([page.title], query, matchOf), read(page.texts, query, matchOf)];
    if (query.ends & ~(title.phrases | text.phrases)) return;
    let [missing, worst, distance] = [all, -1, 0];
    while (missing) {
      if (++worst > like.guess) return;
      missing &= ~((title.words[worst] ?? 0) | (text.words[worst] ?? 0));
      distance += countOf(missing);
    }
    // The first of these in which two pages differ decides.
    const merits = [
      countOf(title.signed | text.signed),
      (title.inOrder | text.inOrder) & last,
      -worst,
      -distance,
      title.inOrder & last,
      countOf(title.words.slice(0, Math.max(worst, like.form) + 1).reduce((a, b) => a | b)),
      text.mentions,
    ];
    found.push({ page, worst, merits });
  });

  const isSure = ({ worst }: { worst: number }) => worst < like.guess;
  return (found.some(isSure) ? found.filter(isSure) : found)
    .sort((a, b) => {
      const at = a.merits.findIndex((merit, index) => merit !== b.merits[index]);
      return (b.merits[at] ?? 0) - (a.merits[at] ?? 0) || (a.page.id < b.page.id ? -1 : 1);
    })
    .map(({ page }) => page);
}
