import type { SanityClient, SanityDocument } from '@sanity/client';
import { awaitedBy } from './references.ts';
import { draftId, read, withDrafts, type Stored } from './requests.ts';

/** The most documents that an editor can publish, schedule or share as one. */
export const largestSet = 100;

export interface Member {
  /** The published id. */
  id: string;
  draft?: SanityDocument;
  published?: SanityDocument;
  /** The member that brought it in, unless it was chosen. */
  neededBy?: string;
}

/**
 * The chosen documents, and then the unpublished drafts that they refer to, however indirectly. It
 * stops once it is past `largestSet`.
 */
export async function withNeeded(client: SanityClient, ids: string[]): Promise<Member[]> {
  const stored: Stored = new Map();
  const members: Member[] = [];
  const seen = new Set<string>();
  let next: Member[] = ids.map((id) => ({ id }));
  while (next.length > 0 && members.length <= largestSet) {
    const found = next.filter(({ id }) => !seen.has(id) && seen.add(id));
    await read(client, withDrafts(found.map(({ id }) => id)), stored);
    next = [];
    for (const { id, neededBy } of found) {
      const [draft, published] = [stored.get(draftId(id)), stored.get(id)];
      if (neededBy && (published || !draft)) continue;
      members.push({ id, draft, published, neededBy });
      next.push(...awaitedBy(draft).map((target) => ({ id: target, neededBy: id })));
    }
  }
  return members;
}
