import { isObject, itemsOf } from '@repo/core/json';
import { createLimit } from '@repo/isr';
import { groq, pathOf } from '@repo/site';
import type { ContentLocals } from '../read/locals.ts';
import { createMatcher } from './matcher.ts';
import { maxNearest, type PageLink } from './nearest.ts';
import { excerptOf, type Excerpt } from './passage.ts';
import { parseQuery } from './query.ts';
import { rank } from './rank.ts';
import { searchablePages, type Searchable } from './text-index.ts';
import { textsOf } from './texts.ts';
import { inTurns } from './turns.ts';

export const maxSearchLength = 200;

export interface SearchResults {
  total: number;
  results: (PageLink & { excerpt: Excerpt })[];
  /** If no page has every word, those that have the most. */
  nearest: PageLink[];
}

/** A search holds its place while it waits for the index, and is refused if there is none. */
const admit = createLimit({ atOnce: 400, waiting: 0 });
const run = createLimit({ atOnce: 8 });

/** The pages of the request's locale that have every word, best first, from `start` up to `end`. */
export async function search(
  locals: ContentLocals,
  text: string,
  range: [start: number, end: number],
): Promise<SearchResults> {
  const [query, ...further] = parseQuery(text);
  if (!query) return { total: 0, results: [], nearest: [] };
  return admit(async () => {
    const { pages, vocabulary } = await searchablePages(locals);
    return run(async () => {
      locals.dependencies.throwIfAbandoned();
      const matchOf = createMatcher(query, vocabulary, locals.locale);
      const ranked = await rank(pages, query, matchOf);
      let { found } = ranked;
      for (const more of further) {
        const left = await rank(found, more, createMatcher(more, vocabulary, locals.locale));
        const kept = new Set(left.found);
        found = found.filter((page) => kept.has(page));
      }
      if (found.length === 0) {
        const near = await show(locals, ranked.near.slice(0, maxNearest), () => []);
        return { total: 0, results: [], nearest: near.map(({ path, title }) => ({ path, title })) };
      }
      const cut = (text: string) => excerptOf(text, query, vocabulary, matchOf);
      const results = await show(locals, found.slice(...range), cut);
      return { total: found.length, results, nearest: [] };
    });
  });
}

async function show(
  { stored, locale }: ContentLocals,
  shown: Searchable[],
  cut: (text: string) => Excerpt,
) {
  if (shown.length === 0) return [];

  // The index has no text, only the numbers of its tokens.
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
    results.push({ path, title: page.title, excerpt: cut(text) });
  });
  return results;
}
