// Sanity 6.19 asks `defined(*[_id == "gone"]._id)` before it restores a version. An empty list is
// defined, so it keeps every reference, and the write is refused. e2e/tests/media-browser.spec.ts covers this.
import { apiVersion } from '@repo/core';
import { useToast } from '@sanity/ui/toast';
import { useEffect } from 'react';
import { defer, lastValueFrom } from 'rxjs';
import { useClient, useHistoryStore } from 'sanity';
import { useStrings } from '../strings/index.ts';
import { withoutDeleted } from './without-deleted.ts';

/** Has the Studio restore a version without what has since been deleted, and say so. */
export function useRestoreWithoutDeleted(): void {
  const [store, toast, t] = [useHistoryStore(), useToast(), useStrings()];
  const client = useClient({ apiVersion });
  useEffect(() => {
    const { restore } = store;
    store.restore = (id, targetId, revision, options) =>
      defer(async () => {
        const version = await store.getDocumentAtRevision(targetId, revision);
        const mended = version && (await withoutDeleted(client, version));
        if (!mended) return lastValueFrom(restore(id, targetId, revision, options));
        await client.createOrReplace({ ...mended.document, _id: targetId });
        if (mended.count === 0) return;
        toast.push({ status: 'warning', title: t('restore.without', { count: mended.count }) });
      });
    return () => void (store.restore = restore);
  }, [store, client, toast, t]);
}
