// Keeps a document's old URL alive. The Studio, the server and scripts share this.
import { redirectsFrom, spellingsOf, type Routable } from '@repo/core';
import type { Mutation, SanityClient } from '@sanity/client';
import { localeIds, shortPathOf } from './index.ts';

export interface RedirectRules {
  /** A document's path in each locale, always in the same order. A pattern's segments need no redirect, and are left out. */
  pathsOf(document: Routable | null): (string | undefined)[];
  /** A query for the redirects that start at any of these paths. */
  redirectsAt(paths: string[]): { query: string; params: Record<string, string[]> };
}

/** The rules that follow from the route table. */
export function redirectRules(siteUrl: string): RedirectRules {
  return {
    pathsOf: (document) => localeIds.map((locale) => shortPathOf(document, locale)),
    redirectsAt: (paths) => ({
      query: `*[${redirectsFrom}]`,
      params: { spellings: paths.flatMap((path) => spellingsOf(path, siteUrl)) },
    }),
  };
}

/** The id of the note that records an unpublished document's URL. The dot hides it from the public. */
export const formerAddressId = (publishedId: string): string => `formerAddress.${publishedId}`;

/**
 * What goes with an unpublish: a note of the URL, as the slug may change before it is published
 * again.
 */
export function mutationsOnUnpublish(
  { _id, _type, slug, language }: Routable & { _id: string },
  { pathsOf }: RedirectRules,
): Mutation[] {
  const was = { _type, slug, language };
  if (!pathsOf(was).some(Boolean)) return [];
  return [{ createOrReplace: { _id: formerAddressId(_id), _type: 'formerAddress', was } }];
}

export interface Publish {
  /** The published id. */
  id: string;
  published: Routable | null | undefined;
  /** What is about to be published. */
  draft: Routable | null;
  /** What its note says, if that has been read. Null if it has none. */
  former?: Routable | null;
}

/** What goes with a publish: a redirect from each URL that the document leaves. It only reads. */
export async function mutationsOnPublish(
  client: Pick<SanityClient, 'fetch'>,
  { id, published, draft, former }: Publish,
  { pathsOf, redirectsAt }: RedirectRules,
): Promise<Mutation[]> {
  const targets = pathsOf(draft);
  if (!targets.some(Boolean)) return [];
  const read = <Result>(query: string, params: Record<string, unknown>) =>
    client.fetch<Result>(query, params, { perspective: 'raw', useCdn: false });

  const note = formerAddressId(id);
  if (published) former = null;
  else if (former === undefined)
    former = await read<Routable | null>('*[_id == $note][0].was', { note });
  const mutations: Mutation[] = former ? [{ delete: { id: note } }] : [];
  const moves = new Map(pathsOf(published ?? former).map((from, index) => [from, targets[index]]));
  for (const [from, to] of moves) {
    if (!from || !to || from === to) continue;
    // While the document was away, a redirect at its URL was in force. That choice stands.
    const { query, params } = redirectsAt([from]);
    if (former && (await read<number>(`count(${query}[!(_id in path("drafts.**"))])`, params))) {
      continue;
    }
    // An older redirect from `to` would close a loop, and one from `from` would compete.
    mutations.push(
      { delete: redirectsAt([from, to]) },
      { create: { _type: 'redirect', from, to, permanent: true } },
    );
  }
  return mutations;
}
