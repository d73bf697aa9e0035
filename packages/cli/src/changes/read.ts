import type { Doc } from '@repo/lake/document';
import type { QueryParams, SanityClient } from '@sanity/client';

const PAGE = 500;
/** They go into a URL, and each can have 128 characters. */
const IDS = 50;

/** Every document that passes a filter, a page at a time. */
export async function* pagesOf(
  client: SanityClient,
  filter: string,
  params: QueryParams,
): AsyncGenerator<Doc[]> {
  const query = `*[_id > $after && (${filter})] | order(_id) [0...${PAGE}]`;
  for (let after: string | undefined = ''; after !== undefined;) {
    const page: Doc[] = await client.fetch(query, { ...params, after });
    yield page;
    after = page[PAGE - 1]?._id;
  }
}

/** Those that exist. Unlike a query, this shows a write at once. */
export async function documentsWith(
  client: SanityClient,
  ids: string[],
): Promise<Map<string, Doc>> {
  const found = new Map<string, Doc>();
  for (let start = 0; start < ids.length; start += IDS) {
    for (const doc of await client.getDocuments<Doc>(ids.slice(start, start + IDS))) {
      if (doc) found.set(doc._id, doc);
    }
  }
  return found;
}
