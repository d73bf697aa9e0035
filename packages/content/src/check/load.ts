import { withParents } from '@repo/site';
import { titleOf, typeNames, typeOf } from '@repo/site/model';
import { isShown, rules } from '@repo/site/rules';
import type { SanityClient } from '@sanity/client';
import type { Content, Stored } from './findings.ts';

const batchSize = 500;

const shapes = typeNames
  .flatMap((name) => typeOf(name) ?? [])
  .filter(({ kind }) => kind === 'document');
const types = shapes.map(({ name }) => name);
const named = new Set([
  'slug',
  'language',
  ...shapes.flatMap((shape) => titleOf(shape)?.name ?? []),
]);

const hiddenQuery = `*[_type in $ruled && (${isShown()}) != true]._id`;

const describedQuery = '*[_type == "sanity.imageAsset" && length(altText) > 0]._id';

/** All of the site's content. A dot in an id leaves out drafts, submissions and schedules. */
export async function loadContent(
  client: SanityClient,
  siteUrl: string,
  signal?: AbortSignal,
): Promise<Content> {
  async function fetchAll(ids: string, projection = ''): Promise<Stored[]> {
    const query = `*[_type in $types && _id in path($ids) && _id > $after] | order(_id) [0...${batchSize}] ${projection}`;
    const all: Stored[] = [];
    for (;;) {
      const params = { types, ids, after: all.at(-1)?._id ?? '' };
      const batch = await client.fetch<Stored[]>(query, params, { perspective: 'raw', signal });
      all.push(...batch);
      if (batch.length < batchSize) return all;
    }
  }
  const [all, drafts, described, hiddenIds] = await Promise.all([
    fetchAll('*'),
    fetchAll('drafts.*', `{ _id, _type, ${[...named].join(', ')} }`),
    client.fetch<string[]>(describedQuery, {}, { perspective: 'published', signal }),
    rules.size > 0
      ? client.fetch<string[]>(
          hiddenQuery,
          { ruled: [...rules.keys()] },
          { perspective: 'published', signal },
        )
      : [],
  ]);
  const unpublished = drafts.map((draft) => ({ ...draft, _id: draft._id.slice('drafts.'.length) }));
  const ids = new Set(hiddenIds);
  const { published = [], hidden = [] } = Object.groupBy(all, ({ _id }) =>
    ids.has(_id) ? 'hidden' : 'published',
  );
  const byId = new Map(published.map((each) => [each._id, each]));
  const placed = published.map((each) => withParents(each, byId));
  return { siteUrl, published: placed, unpublished, hidden, described };
}
