import { apiVersion } from '@repo/core';
import { toPublish, type Schedule } from '@repo/core/schedules';
import { useStrings } from '@repo/editing/strings';
import { useToast } from '@sanity/ui/toast';
import { useEffect, useEffectEvent, useRef } from 'react';
import { debounceTime, filter, retry, switchMap, tap } from 'rxjs';
import { useClient, useDocumentStore } from 'sanity';
import { fieldsOf } from '../steps.ts';
import { useDraftCheck, type Verdict } from './draft-check.ts';

interface Props {
  schedule: Schedule;
  type: string;
  judge(id: string, isInvalid: boolean): void;
}

const unset = fieldsOf('publish');

/**
 * Moves a schedule to each valid revision of its draft, and cancels its publish if the draft is
 * published by hand or discarded. It writes by query, which does nothing if the server came first.
 */
export function Follower({ schedule, type, judge }: Props): null {
  const { _id, document: id, revision } = schedule;
  const client = useClient({ apiVersion });
  const { pair } = useDocumentStore();
  const check = useDraftCheck(id, type);
  const hadDraft = useRef(false);
  const toast = useToast();
  const t = useStrings();

  const follow = useEffectEvent(async (verdict: Verdict) => {
    judge(id, verdict?.isValid === false);
    const where = (filter: string) => ({ query: `*[_id == $_id && ${filter}]`, params: { _id } });
    if (verdict?.isValid && verdict.revision !== revision) {
      await client.mutate([
        { patch: { ...where(toPublish), set: { revision: verdict.revision } } },
      ]);
    }
    if (verdict || !hadDraft.current) return;
    const { results } = await client.mutate(
      [
        { delete: where('!defined(unpublishAt)') },
        { patch: { ...where('defined(unpublishAt) && defined(publishAt)'), unset } },
      ],
      { returnDocuments: false, returnFirst: false },
    );
    hadDraft.current = false;
    if (results.length > 0) toast.push({ status: 'info', title: t('schedules.cancelled') });
  });

  useEffect(() => {
    const subscription = pair
      .editState(id, type)
      .pipe(
        filter(({ ready }) => ready),
        tap(({ draft }) => (hadDraft.current ||= Boolean(draft))),
        debounceTime(500),
        switchMap(() => check(revision)),
        switchMap((verdict) => follow(verdict)),
        retry({ delay: 5000 }),
      )
      .subscribe();
    return () => subscription.unsubscribe();
  }, [pair, check, id, type, revision]);

  return null;
}
