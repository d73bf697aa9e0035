// BM25, for the title and for the text apart, so that mentions in the text soon stop counting.
import { like } from './likeness.ts';
import type { Matcher } from './matcher.ts';
import type { Query } from './query.ts';
import { read, worth, type Reading } from './reading.ts';
import { inTurns } from './turns.ts';
import type { Indexed } from './vocabulary.ts';

/** BM25's usual constants: how soon more mentions stop counting, and how much length counts. */
const [k1, b] = [1.2, 0.75];
/** Factors for a title, and for the query's words in a row. */
const boosts = { title: 5, inOrder: 1.3 };
/** A page that lacks some words is near if it has this share of the best score. */
const nearShare = 0.2;

export interface Rankable {
  id: string;
  title: Indexed;
  texts: Indexed[];
}

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

function bm25({ best, mentions, length, isInOrder }: Reading, rarity: number[], average: number) {
  const damping = k1 * (1 - b + (b * length) / (average || 1));
  const scores = best.map((value, at) => {
    const count = value && (mentions[at] ?? 0) / value;
    return ((rarity[at] ?? 0) * value * count * (k1 + 1)) / (count + damping);
  });
  return sum(scores) * (isInOrder ? boosts.inOrder : 1);
}

/** Best first: the pages that have every word and phrase, and those that have the most of them. */
export async function rank<Page extends Rankable>(
  pages: Page[],
  query: Query,
  matchOf: Matcher,
): Promise<{ found: Page[]; near: Page[] }> {
  const hits: { page: Page; title: Reading; text: Reading; best: number[] }[] = [];
  const lengths = { title: 0, text: 0 };
  await inTurns(pages, (page) => {
    const [title, text] = [read([page.title], query, matchOf), read(page.texts, query, matchOf)];
    lengths.title += title.length;
    lengths.text += text.length;
    const best = title.best.map((value, at) => Math.max(value, text.best[at] ?? 0));
    if (best.some(Boolean)) hits.push({ page, title, text, best });
  });

  const rarity = query.words.map((_, at) => {
    const having = sum(hits.map(({ best }) => best[at] ?? 0));
    return Math.log(1 + (pages.length - having + 0.5) / (having + 0.5));
  });
  const scored = hits.map(({ page, title, text, best }) => {
    // A title that is the query and no more counts up to twice.
    const sameness = title.matched >= title.length ? Math.min(...title.best) : 0;
    const weight = boosts.title * (1 + sameness);
    return {
      page,
      score:
        bm25(title, rarity, lengths.title / pages.length) * weight +
        bm25(text, rarity, lengths.text / pages.length),
      hasAll: best.every(Boolean) && !(query.ends & ~(title.phrases | text.phrases)),
      typos: best.filter((value) => value <= worth(like.typo)).length,
      isGuess: best.includes(worth(like.guess)),
    };
  });
  scored.sort((one, other) => other.score - one.score || (one.page.id < other.page.id ? -1 : 1));

  // A word that is one letter away is often just another word.
  const complete = scored.filter(({ hasAll }) => hasAll).sort((x, y) => x.typos - y.typos);
  const sure = complete.filter(({ isGuess }) => !isGuess);
  const least = (scored[0]?.score ?? 0) * nearShare;
  return {
    found: (sure.length > 0 ? sure : complete).map(({ page }) => page),
    near: scored.filter(({ score }) => score >= least).map(({ page }) => page),
  };
}
