import { apiVersion } from '@repo/core';
import { useCallback } from 'react';
import { filter, firstValueFrom } from 'rxjs';
import {
  isValidationErrorMarker,
  useClient,
  useCurrentUser,
  useDocumentStore,
  useWorkspace,
  validateDocument,
  type SanityDocument,
} from 'sanity';

/** Undefined if there is no draft. */
export type Verdict = { revision: string; isValid: boolean } | undefined;

/**
 * Validates a draft as it is stored, once all edits are saved. The form's own verdict can be about
 * an earlier revision. `known` is a revision that needs no validation.
 */
export function useDraftCheck(id: string, type: string): (known?: string) => Promise<Verdict> {
  const client = useClient({ apiVersion });
  const { pair } = useDocumentStore();
  const workspace = useWorkspace();
  const currentUser = useCurrentUser();
  return useCallback(
    async (known) => {
      await firstValueFrom(pair.consistencyStatus(id, type).pipe(filter(Boolean)));
      const document = await client.getDocument<SanityDocument>(`drafts.${id}`);
      if (!document) return;
      const revision = document._rev;
      if (revision === known) return { revision, isValid: true };
      const markers = await validateDocument({ document, workspace, currentUser });
      const isUploading = JSON.stringify(document).includes('"_upload":{');
      return { revision, isValid: !isUploading && !markers.some(isValidationErrorMarker) };
    },
    [client, pair, workspace, currentUser, id, type],
  );
}
