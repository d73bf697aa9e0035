// The findings that editors have marked as fine. The dot keeps the document from the public.
import type { SanityClient } from '@sanity/client';
import type { Finding } from './findings.ts';

const id = 'siteCheck.fine';

/** What is stored for a finding. It changes with what the editor judged, which brings the row back. */
export function keyOf({ document, check, problem, path, about, detail }: Finding): string {
  const parts = [document._id, check, problem, path, about ?? detail];
  // Encoded, so that it can stand in a patch's path.
  return encodeURIComponent(parts.join(' ').toWellFormed()).replaceAll("'", '%27');
}

export async function loadFine(client: SanityClient, signal?: AbortSignal): Promise<string[]> {
  const query = 'coalesce(*[_id == $id][0].keys[], [])';
  return client.fetch<string[]>(query, { id }, { perspective: 'raw', signal });
}

/** It changes one key, so editors who mark at the same time lose nothing. */
export async function markFine(client: SanityClient, key: string, isFine: boolean): Promise<void> {
  const change = isFine
    ? { insert: { after: 'keys[-1]', items: [key] } }
    : { unset: [`keys[@ == "${key}"]`] };
  await client.mutate(
    [{ createIfNotExists: { _id: id, _type: id, keys: [] } }, { patch: { id, ...change } }],
    { returnDocuments: false },
  );
}
