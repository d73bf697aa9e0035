import type { Fields } from '@repo/core/json';
import { createBatch } from '@repo/isr';
import { fetchDrafts, type DraftOptions } from '@repo/preview';
import { defaultLocale } from '@repo/site';
import { onlyShown } from '@repo/site/rules';
import type { QueryParams, SanityClient } from '@sanity/client';
import { loaded } from '../browser/lazy.ts';
import { takesMarks } from '../text/marks.ts';
import { withFlags } from './aliases.ts';
import { blockParams, type BlockViews } from './block-queries.ts';
import { shownInPreview } from './hidden.ts';
import { createIds } from './ids.ts';
import { knownAddresses } from './known-addresses.ts';
import type { ContentLocals, QueryOptions, Stored } from './locals.ts';
import { ready } from './ready.ts';
import { withoutWrongTypes } from './wrong-types.ts';

export interface ContentOptions extends Omit<DraftOptions, 'isText'> {
  client: SanityClient;
  blocks: BlockViews;
}

type Made = 'content' | 'stored' | 'known';

/** The content functions of one request. They alone choose between drafts and published content. */
export function createContent(
  { locale, viewer, dependencies }: Omit<ContentLocals, Made>,
  { client, blocks, ...clickToEdit }: ContentOptions,
  path = '',
): Pick<ContentLocals, Made> {
  // Layouts and pages may each ask for what they need: the same query runs once.
  const answers = new Map<string, Promise<unknown>>();

  if (viewer) dependencies.keepNothing();

  function reader(withMarks: boolean): Stored {
    if (!viewer) return (...asked) => dependencies.fetch(client, ...asked);
    const who = { ...viewer, isEditor: viewer.isEditor && withMarks };
    const send = (query: string, params: QueryParams) =>
      fetchDrafts(client, who, { ...clickToEdit, isText: takesMarks }, query, params);
    const together = createBatch(send);
    return (query, params = {}, { isBulk, includeHidden } = {}) => {
      const asked = includeHidden ? query : onlyShown(query, shownInPreview(path));
      return (isBulk ? send : together)(asked, params);
    };
  }
  const [marked, plain] = [reader(true), reader(false)];

  function ask(query: string, params?: QueryParams, options?: QueryOptions): Promise<unknown> {
    const key = query + JSON.stringify([params, options]);
    const answer =
      answers.get(key) ??
      marked(withFlags(query, !!viewer), { locale, defaultLocale, ...params }, options).then(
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

  return {
    known: knownAddresses(client, dependencies),
    stored: (query, params, options) => plain(query, { locale, defaultLocale, ...params }, options),
    async content(query, params, options) {
      const page = { isPreview: !!viewer, ids: createIds() };
      const { value, objects } = ready(await ask(query, params, options), locale, page);
      // In the page's order, so that its ids do not depend on which answer came first.
      for (const found of await Promise.all(objects.entries().map(withData))) {
        if (found) found.block._data = ready(found.data, locale, page).value;
      }
      return value as SanityQueries[typeof query];
    },
  };
}
