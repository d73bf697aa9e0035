// The pages that a 404 offers. Their slugs alone decide, so that few changes can make it stale.
import { decodePath, plainText, type Routable } from '@repo/core';
import { usesNow } from '@repo/core/groq';
import { slugKeys, slugWords, type Dependencies } from '@repo/isr';
import {
  defaultLocale,
  documentAt,
  groq,
  inLocale,
  isGuarded,
  isListed,
  localeIds,
  pathOf,
  routedTypes,
  settingsId,
  translatedTypes,
  type Locale,
} from '@repo/site';
import { rules } from '@repo/site/rules';
import type { QueryParams, SanityClient } from '@sanity/client';
import { createMatcher } from './matcher.ts';
import { parseQuery } from './query.ts';
import { rank } from './rank.ts';
import { Vocabulary } from './vocabulary.ts';

export interface PageLink {
  path: string;
  title: string;
}

export const maxNearest = 5;
/** A language with more documents than this has no list, which would be too large to fetch. */
const maxItems = 5000;

// A result that depends on the clock is not kept, and each of a scanner's URLs would fetch it.
const types = routedTypes.filter((type) => !usesNow(rules.get(type) ?? ''));
const all = `*[_type in ${JSON.stringify(types)} && (!(_type in ${JSON.stringify(translatedTypes)}) || ${inLocale})]`;
const listQuery = `select(count(${all}) <= ${maxItems} => ${all}[0...${maxItems}]{
  _id, ${groq.target}, "title": ${groq.routedTitle}, "isListed": ${isListed}
})`;

type Listed = Routable & { _id: string; slug: unknown; title: unknown; isListed: unknown };

/** The words of a path, or none if it asks for a file. */
function wordsOf(path: string): string[] {
  const name = (documentAt(path)?.slug ?? decodePath(path)).replace(/\.(html?|php|aspx?)$/i, '');
  return /\.\w+$/.test(name) ? [] : slugWords(name.slice(-200));
}

/** A preview passes its own way to `read`, and gets the pages that it shows elsewhere too. */
export function nearestPages(
  client: SanityClient,
  dependencies: Dependencies,
  locale: Locale,
  read?: (query: string, params: QueryParams) => Promise<unknown>,
) {
  const params = { locale, defaultLocale };

  async function to(path: string): Promise<PageLink[]> {
    const text = wordsOf(path).join(' ');
    const [[query], near] = [parseQuery(text), slugKeys(text)];
    if (!query) return [];
    const asked =
      read?.(listQuery, params) ?? dependencies.fetch(client, listQuery, params, { near });
    const list = (await asked) as Listed[] | null;

    const vocabulary = new Vocabulary();
    const candidates = (list ?? []).flatMap((document) => {
      const slug = String(document.slug);
      const path = slugKeys(slug).some((key) => near.includes(key)) && pathOf(document, locale);
      if (!path || isGuarded(path)) return [];
      const title = vocabulary.index(slug.replace(/[-/]/g, ' '));
      return { id: document._id, title, texts: [], path, document };
    });
    const ranked = await rank(candidates, query, createMatcher(query, vocabulary, locale));
    const best = ranked.near.slice(0, 4 * maxNearest);
    if (best.length === 0) return [];

    // An edit can give any of these a new title, list it or make it the home page.
    const ids = [...best.map(({ id }) => id), ...localeIds.map(settingsId)];
    dependencies.assume('*[_id in $ids]', { ids }, dependencies.since);
    return best
      .filter(({ document }) => document.isListed === true)
      .slice(0, maxNearest)
      .map(({ path, document }) => ({ path, title: plainText(document.title) }));
  }

  return { to, prefetch: (): void => void dependencies.prefetch(client, listQuery, params) };
}
