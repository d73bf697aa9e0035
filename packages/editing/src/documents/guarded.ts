// What an edit means for a page under `guardedPaths`.
import { apiVersion, type Routable } from '@repo/core';
import { groq, isGuarded, pathOf, placed } from '@repo/site';
import { formerAddressId, type Publish } from '@repo/site/redirects';
import type { SanityClient } from '@sanity/client';

export function isGuardedPage(document: Routable | null | undefined): boolean {
  const path = pathOf(document);
  return !!path && isGuarded(path);
}

/** Whether anyone can read what is published, with no token. The local lake is for development. */
export async function isPublicDataset(client: SanityClient): Promise<boolean> {
  const { dataset, useProjectHostname } = client.config();
  if (!useProjectHostname) return false;
  const all = await client.withConfig({ apiVersion }).datasets.list();
  return all.some(({ name, aclMode }) => name === dataset && aclMode === 'public');
}

const relatives = `{
  "former": *[_id == $note][0].was,
  "ids": *[_type == "translation.metadata" && references($id)].translations[].value._ref
}`;

/** The guarded page that a publish would open to all: the document as it was, or its translation. */
export async function openedBy(
  client: Pick<SanityClient, 'fetch'>,
  { id, published, draft }: Publish,
): Promise<Routable | undefined> {
  if (!draft || !pathOf(draft) || isGuardedPage(await placed(client, draft))) return;
  if (published) return [await placed(client, published, 'published')].find(isGuardedPage);
  const read = <Result>(query: string, params: Record<string, unknown>) =>
    client.fetch<Result>(query, params, { perspective: 'raw' });
  const { former, ids } = await read<{ former: Routable | null; ids: unknown[] }>(relatives, {
    id,
    note: formerAddressId(id),
  });
  const query = `*[_id in $ids]{ ${groq.segments}_type, slug, language }`;
  const translations = await read<Routable[]>(query, {
    ids: ids.flatMap((each) => [each, `drafts.${each}`]),
  });
  return [former ?? [], translations].flat().find(isGuardedPage);
}
