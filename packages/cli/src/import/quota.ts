import type { SanityClient } from '@sanity/client';
import { counted } from '../terminal.ts';

/** A hard cap: past it, editors cannot save. */
const FREE_DOCUMENTS = 10_000;

/** Drafts and assets too, but not the system's own. */
export const countQuery = 'count(*[!(_id in path("_.**"))])';

export const countDocuments = (client: SanityClient): Promise<number> => client.fetch(countQuery);

/** Says what an import adds to a dataset that had `before` documents, against the free plan. */
export function reportQuota(before: number, added: number, { isExact = true } = {}): void {
  const [total, cap] = [before + added, FREE_DOCUMENTS].map((count) => count.toLocaleString('en'));
  console.log(
    `This adds ${isExact ? '' : 'up to '}${counted(added, 'document')}, which makes ${total} of the ${cap} in Sanity's free plan.`,
  );
  if (before + added <= FREE_DOCUMENTS) return;
  console.warn(`Warning: past ${cap} documents, editors cannot save on the free plan.`);
}
