import { isDeeperThan } from '@repo/core/json';
import { sanityLimits } from '@repo/lake';
import { type Doc } from '@repo/lake/document';

const { requestBytes, documentDepth } = sanityLimits;
/** What a request has around its one document, with the lock on it. */
const ENVELOPE_BYTES = 1000;

export const bytesOf = (doc: Doc): number => Buffer.byteLength(JSON.stringify(doc));

/** Why Sanity would refuse to write a document. `place` says where the user finds it. */
export function pastLimits(doc: Doc, place: string): string[] {
  if (isDeeperThan(doc, documentDepth)) {
    return [`${place}: The document is deeper than the ${documentDepth} levels that Sanity takes`];
  }
  if (bytesOf(doc) + ENVELOPE_BYTES <= requestBytes) return [];
  return [`${place}: The document is larger than the ${requestBytes / 1e6} MB that Sanity takes`];
}
