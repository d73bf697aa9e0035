import type { SanityClient } from '@sanity/client';
import { isOpenLink, type ShareLink } from './share-link.ts';

export interface OpenLink extends Pick<ShareLink, '_id' | 'path' | 'expiresAt'> {
  /** The ids of the drafts that it names, in order, and of those that exist now. */
  named: string[];
  drafts: string[];
}

/** The pages of the documents that have these drafts, in the same order. */
export type PagesOf = (drafts: string[]) => Promise<{ path: string; title: string }[]>;

/** A share link, unless it has ended. Nothing is kept, so an end holds from the next request. */
export function openLink(
  client: SanityClient,
  by: '_id' | 'secret',
  value: string,
): Promise<OpenLink | null> {
  const query = `*[${isOpenLink} && ${by} == $value][0]{
    _id, path, expiresAt, "named": documents[].draft, "drafts": *[_id in ^.documents[].draft]._id
  }`;
  return client.fetch(query, { value }, { perspective: 'raw' });
}
