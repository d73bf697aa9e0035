import { pathOf } from '@repo/schema';
import { target } from '@repo/schema/groq';
import type { ContentLocals } from '../read/content.ts';
import { isObject, itemsOf } from '../values.ts';
import { scoreOf, termsOf } from './match.ts';
import { passageOf, type Passage } from './passage.ts';
import { searchablePages } from './text-index.ts';
import { textsOf } from './texts.ts';

export const maxSearchLength = 200;

export interface SearchResults {
  total: number;
  results: { path: string; title: string; passage: Passage }[];
}

/** The pages of the request's locale that have every word, best first, from `start` up to `end`. */
export async function search(
  locals: ContentLocals,
  query: string,
  [start, end]: [number, number],
): Promise<SearchResults> {
  const { stored, locale } = locals;
  const terms = termsOf(query);
  if (terms.words.length === 0) return { total: 0, results: [] };

  const found = (await searchablePages(locals))
    .map((page) => ({ page, score: scoreOf(terms, page.title, page.texts) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score || (a.page.id < b.page.id ? -1 : 1));
  const shown = found.slice(start, end).map(({ page }) => page);
  if (shown.length === 0) return { total: found.length, results: [] };

  // The index has only folded text, so that it is half the size.
  const ids = shown.flatMap(({ id, embeds }) => [id, ...embeds]);
  const whole = await stored(`*[_id in $ids]{ ..., ${target} }`, { ids }, { isBulk: true });
  const documents = itemsOf(whole).filter(isObject);
  const read = (id: string) => {
    const document = documents.find(({ _id }) => _id === id) ?? {};
    return { path: pathOf(document, locale), ...textsOf(document, locale) };
  };
  const results = shown.flatMap(({ id, embeds }) => {
    const { path, page } = read(id);
    if (!path || !page) return [];
    const text = [page.text, ...embeds.map((each) => read(each).embedded)].join('\n');
    return { path, title: page.title, passage: passageOf(terms, text) };
  });
  return { total: found.length, results };
}
