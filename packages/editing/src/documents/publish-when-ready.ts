import { useToast } from '@sanity/ui/toast';
import { useEffect, useMemo, useReducer, useState } from 'react';
import {
  isValidationErrorMarker,
  useTranslation,
  useValidationStatus,
  type DocumentActionComponent,
  type DocumentActionProps,
} from 'sanity';
import { structureLocaleNamespace } from 'sanity/structure';
import { useStrings } from '../strings/index.ts';
import { mediaIn, type Media } from './uploads.ts';

type Status = ReturnType<typeof useValidationStatus>;

// Sanity starts the next validation after a throttle of 200 ms and a few timers. On a busy page
// those can take any time, so the wait is counted in turns of a timer too.
const turns = 8;
const turnMs = 40;

/** Whether a validation has ended with no other to follow, and so is about the present draft. */
function useIsFinal(status: Status): boolean {
  const [final, setFinal] = useState<Status>();
  useEffect(() => {
    if (status.isValidating) return;
    let left = turns;
    let timer = setTimeout(function turn() {
      if (--left > 0) timer = setTimeout(turn, turnMs);
      else setFinal(status);
    }, turnMs);
    return () => clearTimeout(timer);
  }, [status]);
  return final === status;
}

/** The uploads that are under way, in this tab or another editor's. */
function useUploads(media: Media[]): Media[] {
  const [, render] = useReducer(() => ({}), {});
  const uploads = media.filter(({ uploadsUntil }) => uploadsUntil > Date.now());
  const isUploading = uploads.length > 0;
  useEffect(() => {
    if (!isUploading) return;
    // An upload that was abandoned sends no word of it.
    const timer = setInterval(render, 1000);
    return () => clearInterval(timer);
  }, [isUploading]);
  return uploads;
}

/**
 * Sanity 6.19 publishes in the middle of an upload. It also takes the end of any validation for the
 * verdict on the newest draft, so it can refuse a valid document or publish an invalid one. This
 * waits for the uploads, and then for the right verdict.
 */
export function usePublishWhenReady(
  useAction: DocumentActionComponent,
  props: DocumentActionProps,
): ReturnType<DocumentActionComponent> {
  const action = useAction(props);
  const document = props.version ?? props.draft;
  const status = useValidationStatus(document?._id ?? props.id, props.type, !props.release);
  const isFinal = useIsFinal(status);
  const media = useMemo(() => mediaIn(document), [document]);
  const uploads = useUploads(media);
  const isUploading = uploads.length > 0;
  // Set by a click, to the uploads that were under way then.
  const [awaited, setAwaited] = useState<Media[]>();
  const { t } = useTranslation(structureLocaleNamespace);
  const strings = useStrings();
  const toast = useToast();

  useEffect(() => {
    if (!awaited || isUploading || !isFinal) return;
    setAwaited(undefined);
    const hasArrived = ({ place }: Media) => media.some((m) => m.place === place && m.hasAsset);
    if (!awaited.every(hasArrived)) {
      toast.push({ status: 'error', title: strings('publish.upload-failed') });
    } else if (status.validation.some(isValidationErrorMarker)) {
      toast.push({
        status: 'error',
        title: t('action.publish.validation-issues-toast.title'),
        description: t('action.publish.validation-issues-toast.description'),
      });
    } else {
      action?.onHandle?.();
    }
  }, [awaited, isUploading, isFinal, media, status, action, t, strings, toast]);

  if (!action) return null;
  if (!awaited) return { ...action, onHandle: () => setAwaited(uploads) };
  const label = isUploading
    ? strings('publish.uploading')
    : t('action.publish.validation-in-progress.label');
  return { ...action, label, title: t('action.publish.waiting'), disabled: true };
}
