import { fieldsOf, scheduleId } from '@repo/core/schedules';
import { review, useReviewer, type Item } from '@repo/editing/documents';
import { useStrings } from '@repo/editing/strings';
import { useToast } from '@sanity/ui/toast';
import { useEffect, useState } from 'react';
import { distinctUntilChanged, debounceTime, filter, retry, switchMap, tap } from 'rxjs';
import { useDocumentStore, type SanityClient } from 'sanity';

/** An editor may leave the form before its last edit is saved. */
const lingerMs = 10_000;

/** It writes by query, which does nothing where a publish has cleared the time already. */
async function cancelPublish(client: SanityClient, id: string): Promise<boolean> {
  const where = (filter: string) => ({
    query: `*[_id == $id && ${filter}]`,
    params: { id: scheduleId(id) },
  });
  const { results } = await client.mutate(
    [
      { delete: where('!defined(unpublishAt)') },
      {
        patch: {
          ...where('defined(unpublishAt) && defined(publishAt)'),
          unset: fieldsOf('publish'),
        },
      },
    ],
    { returnDocuments: false, returnFirst: false },
  );
  return results.length > 0;
}

/**
 * Reviews an open, scheduled draft after each edit, which tells its schedule of errors, and gives it
 * with what it needs. Discarding the draft cancels its time.
 */
export function useScheduledDraft(id: string, type: string): Item[] {
  const { pair } = useDocumentStore();
  const [tools, toast, t] = [useReviewer(), useToast(), useStrings()];
  const [items, setItems] = useState<Item[]>([]);
  const cancelled = t('schedules.cancelled');
  useEffect(() => {
    let hadDraft = false;
    const subscription = pair
      .editState(id, type)
      .pipe(
        filter(({ ready }) => ready),
        tap(({ draft }) => (hadDraft ||= Boolean(draft))),
        distinctUntilChanged((a, b) => a.draft?._rev === b.draft?._rev),
        debounceTime(300),
        switchMap(async ({ draft }) => {
          if (draft) return (await review(tools, [id])).items;
          const isCancelled = hadDraft && (await cancelPublish(tools.client, id));
          if (isCancelled) toast.push({ id: scheduleId(id), status: 'info', title: cancelled });
          hadDraft = false;
          return [];
        }),
        retry({ delay: 5000 }),
      )
      .subscribe(setItems);
    return () => void setTimeout(() => subscription.unsubscribe(), lingerMs);
  }, [pair, tools, toast, cancelled, id, type]);
  return items;
}
