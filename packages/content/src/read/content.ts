import type { Fields } from '@repo/core/json';
import type { DraftOptions } from '@repo/preview';
import { defaultLocale } from '@repo/site';
import type { QueryParams, SanityClient } from '@sanity/client';
import { loaded } from '../browser/lazy.ts';
import { nearestPages } from '../search/nearest.ts';
import { takesMarks } from '../text/marks.ts';
import { withFlags } from './aliases.ts';
import { blockParams, type BlockViews } from './block-queries.ts';
import { createIds } from './ids.ts';
import { knownAddresses } from './known-addresses.ts';
import type { ContentLocals, QueryOptions, Stored } from './locals.ts';
import { withOnlyLive } from './only-live.ts';
import { editorsReader, guestsReader } from './previewing.ts';
import { ready } from './ready.ts';
import { withoutWrongTypes } from './wrong-types.ts';

export interface ContentOptions extends Omit<DraftOptions, 'isText'> {
  client: SanityClient;
  blocks: BlockViews;
}

type Made = 'content' | 'stored' | 'known' | 'nearest';

/** The content functions of one request. They alone choose between drafts and published content. */
export function createContent(
  { locale, viewer, dependencies }: Omit<ContentLocals, Made>,
  { client, blocks, ...clickToEdit }: ContentOptions,
  path: string,
): Pick<ContentLocals, Made> {
  // Layouts and pages may each ask for what they need: the same query runs once.
  const answers = new Map<string, Promise<unknown>>();

  if (viewer) dependencies.keepNothing();

  const published: Stored = (...asked) => dependencies.fetch(client, ...asked);
  function reader(marks?: DraftOptions): Stored {
    if (!viewer) return published;
    const read = viewer.isEditor
      ? editorsReader(client, viewer, path, marks)
      : guestsReader(client, viewer, path, published);
    return withOnlyLive(read, published, viewer);
  }
  const [marked, plain] = [reader({ ...clickToEdit, isText: takesMarks }), reader()];
  // Only an editor sees the blocks that are hidden.
  const isPreview = !!viewer?.isEditor;

  function ask(query: string, params?: QueryParams, options?: QueryOptions): Promise<unknown> {
    const key = query + JSON.stringify([params, options]);
    const answer =
      answers.get(key) ??
      marked(withFlags(query, isPreview), { locale, defaultLocale, ...params }, options).then(
        (result) => withoutWrongTypes(result, query),
      );
    answers.set(key, answer);
    return answer;
  }

  /**
   * A block with its own query's result. Blocks in that result run no queries, so this cannot
   * recurse.
   */
  async function withData([block, id]: [Fields, unknown]) {
    if (!Object.hasOwn(blocks, String(block._type))) return;
    block._document = id;
    const { query } = loaded(blocks[String(block._type)]) ?? {};
    if (query) return { block, data: await ask(query, blockParams(block, query)) };
  }

  const nearest = nearestPages(client, dependencies, locale, viewer && plain);
  return {
    known: knownAddresses(client, dependencies, nearest.prefetch),
    nearest: nearest.to,
    stored: (query, params, options) => plain(query, { locale, defaultLocale, ...params }, options),
    async content(query, params, options) {
      const page = { isPreview, ids: createIds() };
      const { value, objects } = ready(await ask(query, params, options), locale, page);
      // In the page's order, so that its ids do not depend on which answer came first.
      for (const found of await Promise.all(objects.entries().map(withData))) {
        if (found) found.block._data = ready(found.data, locale, page).value;
      }
      return value as SanityQueries[typeof query];
    },
  };
}
