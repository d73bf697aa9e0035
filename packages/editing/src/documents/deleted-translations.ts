import { apiVersion } from '@repo/core';
import { useEffect } from 'react';
import { concatMap, type Observable } from 'rxjs';
import {
  isObjectSchemaType,
  useClient,
  useDocumentStore,
  useSchema,
  type SanityClient,
} from 'sanity';
import { keepTrying } from './keep-trying.ts';

interface Group {
  _id: string;
  members: { _key: string; id: string; versions: number }[] | null;
}

const query = {
  fetch: `*[_type == "translation.metadata" && references($id)]{
    _id, "members": translations[defined(value._ref)]{ _key, "id": value._ref, "versions": count(*[_type == $type && sanity::versionOf(^.value._ref)]) }
  }`,
  listen: '*[_type == $type]',
};

async function unlink(client: SanityClient, { _id, members }: Group): Promise<void> {
  for (const { _key, id } of members?.filter(({ versions }) => versions === 0) ?? []) {
    // A query cannot tell a deleted document from one that this editor may not read.
    const uri = client.getDataUrl('doc', `${id},drafts.${id}`);
    const { omitted } = await client.request<{ omitted: { reason: string }[] }>({ uri });
    if (omitted.filter(({ reason }) => reason === 'existence').length < 2) continue;
    await client
      .patch(_id)
      .unset([`translations[_key == ${JSON.stringify(_key)}]`])
      .commit();
  }
}

/**
 * The Translations menu goes on offering a translation that was deleted, and never a new one. While
 * a document is open, this takes those out of its group, however they were deleted.
 */
export function useWithoutDeletedTranslations(id: string, type: string): void {
  const store = useDocumentStore();
  const client = useClient({ apiVersion });
  const schemaType = useSchema().get(type);
  const hasLanguage =
    isObjectSchemaType(schemaType) && schemaType.fields.some(({ name }) => name === 'language');
  useEffect(() => {
    if (!hasLanguage) return;
    const groups: Observable<Group[]> = store.listenQuery(
      query,
      { id, type },
      { apiVersion, perspective: 'raw', transitions: ['disappear'] },
    );
    const subscription = groups
      .pipe(
        keepTrying<Group[]>(() => []),
        // A Viewer may not write, and has no use for the menu.
        concatMap((found) => Promise.allSettled(found.map((group) => unlink(client, group)))),
      )
      .subscribe();
    return () => subscription.unsubscribe();
  }, [store, client, id, type, hasLanguage]);
}
