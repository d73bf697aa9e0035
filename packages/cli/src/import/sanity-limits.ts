import { sanityLimits } from '@repo/lake';
import { isDeeperThan, isDoc, isObject, type Doc } from '@repo/lake/document';
import type { SanityClient } from '@sanity/client';
import { refuse } from './read-documents.ts';

const { requestBytes, documentDepth } = sanityLimits;
/** What a request has around its one document. */
const ENVELOPE_BYTES = 200;

export const bytesOf = (doc: Doc): number => Buffer.byteLength(JSON.stringify(doc));

/** Why Sanity would refuse to write a document. `place` says where the user finds it. */
export function pastLimits(doc: Doc, place: string): string[] {
  if (isDeeperThan(doc, documentDepth)) {
    return [`${place}: The document is deeper than the ${documentDepth} levels that Sanity takes`];
  }
  if (bytesOf(doc) + ENVELOPE_BYTES <= requestBytes) return [];
  return [`${place}: The document is larger than the ${requestBytes / 1e6} MB that Sanity takes`];
}

/** Runs an import with a client that writes nothing, and refuses it if Sanity would. */
export async function rehearse(
  client: SanityClient,
  run: (client: SanityClient) => Promise<unknown>,
): Promise<void> {
  const problems: string[] = [];
  await run(
    client.withConfig({
      async requestHandler(request, next) {
        const mutations: unknown = isObject(request.body) && request.body.mutations;
        if (!Array.isArray(mutations)) return next(request);
        for (const doc of mutations.flatMap(Object.values).filter(isDoc)) {
          problems.push(...pastLimits(doc, `${doc._id} (${doc.title ?? doc._type})`));
        }
        return { results: [] };
      },
    }),
  );
  refuse(problems);
}
