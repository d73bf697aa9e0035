import { createLimit } from '@repo/isr';
import { isObject, itemsOf } from '@repo/platform/json';
import { groq, pathOf } from '@repo/site';
import type { ContentLocals } from '../read/content.ts';
import { termsOf, type Terms } from './match.ts';
import { passageOf, type Passage } from './passage.ts';
import { createScorer } from './score.ts';
import { searchablePages, type Searchable } from './text-index.ts';
import { textsOf } from './texts.ts';
import { inTurns } from './turns.ts';
import type { Vocabulary } from './vocabulary.ts';

export const maxSearchLength = 200;

export interface SearchResults {
  total: number;
  results: { path: string; title: string; passage: Passage }[];
}

/** A search holds its place while it waits for the index, and is refused if there is none. */
const admit = createLimit({ atOnce: 400, waiting: 0 });
const run = createLimit({ atOnce: 8 });

/** The pages of the request's locale that have every word, best first, from `start` up to `end`. */
export async function search(
  locals: ContentLocals,
  query: string,
  range: [start: number, end: number],
): Promise<SearchResults> {
  const terms = termsOf(query);
  if (terms.words.length === 0) return { total: 0, results: [] };
  return admit(async () => {
    const { pages, vocabulary } = await searchablePages(locals);
    return run(async () => {
      locals.dependencies.throwIfAbandoned();
      const found = await rank(pages, terms, vocabulary);
      return { total: found.length, results: await show(locals, terms, found.slice(...range)) };
    });
  });
}

async function rank(pages: Searchable[], terms: Terms, vocabulary: Vocabulary) {
  const found: { page: Searchable; score: number }[] = [];
  let scoreOf: (page: Searchable) => number;
  await inTurns(pages, (page) => {
    // Made in a turn too, as it reads the whole vocabulary.
    const score = (scoreOf ??= createScorer(terms, vocabulary))(page);
    if (score > 0) found.push({ page, score });
  });
  found.sort((a, b) => b.score - a.score || (a.page.id < b.page.id ? -1 : 1));
  return found.map(({ page }) => page);
}

async function show({ stored, locale }: ContentLocals, terms: Terms, shown: Searchable[]) {
  if (shown.length === 0) return [];

  // The index has only folded text, so that it is half the size.
  const ids = shown.flatMap(({ id, embeds }) => [id, ...embeds]);
  const whole = await stored(`*[_id in $ids]{ ..., ${groq.target} }`, { ids }, { isBulk: true });
  const documents = itemsOf(whole).filter(isObject);
  const read = (id: string) => {
    const document = documents.find(({ _id }) => _id === id) ?? {};
    return { path: pathOf(document, locale), ...textsOf(document, locale) };
  };
  const results: SearchResults['results'] = [];
  await inTurns(shown, ({ id, embeds }) => {
    const { path, page } = read(id);
    if (!path || !page) return;
    const text = [page.text, ...embeds.map((each) => read(each).embedded)].join('\n');
    results.push({ path, title: page.title, passage: passageOf(terms, text) });
  });
  return results;
}
