import { apiVersion } from '@repo/core';
import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import { combineLatest, debounceTime, filter, firstValueFrom, map, startWith, timer } from 'rxjs';
import {
  isValidationErrorMarker,
  useClient,
  useCurrentUser,
  useDocumentStore,
  useWorkspace,
  validateDocument,
  type DocumentStore,
  type SanityDocument,
} from 'sanity';
import { uploadsIn } from '../documents/uploads.ts';
import { review, type Review, type Reviewer } from './review.ts';

/** The types of the documents that have been open in this tab, and so may have unsaved edits. */
export const opened = new Map<string, string>();

/** Gives a draft once its edits are saved and its uploads are over, even if its form has closed. */
function whenSaved(
  { pair }: DocumentStore,
  id: string,
  type: string,
): Promise<SanityDocument | null> {
  const states = combineLatest([
    pair.editState(id, type),
    pair.consistencyStatus(id, type),
    // Edits are saved only while something listens to this.
    pair.operationEvents(id, type).pipe(startWith(null)),
    // An upload that was abandoned sends no word of it.
    timer(0, 1000),
  ]);
  return firstValueFrom(
    states.pipe(
      // Rich text hands its last keys over a moment late.
      debounceTime(250),
      filter(([{ ready, draft }, isSaved]) => ready && isSaved && uploadsIn(draft).length === 0),
      map(([{ draft }]) => draft),
    ),
  );
}

export interface Tools extends Reviewer {
  saved(ids: string[]): Promise<(SanityDocument | null)[]>;
}

export function useReviewer(): Tools {
  const client = useClient({ apiVersion });
  const [store, workspace, currentUser] = [useDocumentStore(), useWorkspace(), useCurrentUser()];
  return useMemo(
    () => ({
      client,
      saved: (ids) =>
        Promise.all(
          [...opened]
            .filter(([id]) => ids.includes(id))
            .map(([id, type]) => whenSaved(store, id, type)),
        ),
      // The form's own verdict can be about an earlier revision.
      async errorsOf(document) {
        const getDocumentExists = async () => true;
        const markers = await validateDocument({
          document,
          workspace,
          currentUser,
          getDocumentExists,
        });
        return markers.filter(isValidationErrorMarker);
      },
    }),
    [client, store, workspace, currentUser],
  );
}

/**
 * The result of `work`, made anew when `key` changes, and tried again after a failure. Until then
 * it is the last one, and `isCurrent` is false.
 */
export function useResult<Result>(
  key: string,
  work: () => Promise<Result>,
): { result?: Result; isCurrent: boolean } {
  const [last, setLast] = useState<{ key: string; result: Result; at: number }>();
  const run = useEffectEvent(work);
  useEffect(() => {
    let isWanted = true;
    const at = performance.now();
    const attempt = () =>
      run().then(
        // Even one that is out of date is kept, or there would be none while a colleague types.
        (result) => setLast((old) => (old && old.at > at ? old : { key, result, at })),
        () => isWanted && (waiting = setTimeout(attempt, 5000)),
      );
    let waiting: ReturnType<typeof setTimeout> = setTimeout(attempt, 200);
    return () => {
      isWanted = false;
      clearTimeout(waiting);
    };
  }, [key]);
  return { result: last?.result, isCurrent: last?.key === key };
}

/** The latest review of the chosen. `version` is any text that changes when the documents do. */
export function useReview(
  chosen: string[],
  version: string,
  lookAt: string[],
): (Review & { chosen: string[] }) | undefined {
  const tools = useReviewer();
  const [valid] = useState(() => new Set<string>());
  const errorsOf: Reviewer['errorsOf'] = async (draft) => {
    const key = `${draft._id} ${draft._rev}`;
    const errors = valid.has(key) ? [] : await tools.errorsOf(draft);
    if (errors.length === 0) valid.add(key);
    return errors;
  };
  return useResult([chosen, lookAt, version].join(' '), async () => ({
    ...(await review({ client: tools.client, errorsOf }, chosen, lookAt)),
    chosen,
  })).result;
}
