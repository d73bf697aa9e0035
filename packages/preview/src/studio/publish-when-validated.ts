import { useToast } from '@sanity/ui/toast';
import { useEffect, useState } from 'react';
import {
  definePlugin,
  isValidationErrorMarker,
  useTranslation,
  useValidationStatus,
  type DocumentActionComponent,
  type DocumentActionProps,
} from 'sanity';
import { structureLocaleNamespace } from 'sanity/structure';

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

function whenValidated(useAction: DocumentActionComponent): DocumentActionComponent {
  function usePublish(props: DocumentActionProps) {
    const action = useAction(props);
    const { _id } = props.version ?? props.draft ?? { _id: props.id };
    const status = useValidationStatus(_id, props.type, !props.release);
    const isFinal = useIsFinal(status);
    const [isWaiting, setWaiting] = useState(false);
    const { t } = useTranslation(structureLocaleNamespace);
    const toast = useToast();

    useEffect(() => {
      if (!isWaiting || !isFinal) return;
      setWaiting(false);
      if (!status.validation.some(isValidationErrorMarker)) return void action?.onHandle?.();
      toast.push({
        status: 'error',
        title: t('action.publish.validation-issues-toast.title'),
        description: t('action.publish.validation-issues-toast.description'),
      });
    }, [isWaiting, isFinal, status, action, t, toast]);

    if (!action) return null;
    if (!isWaiting) return { ...action, onHandle: () => setWaiting(true) };
    const label = t('action.publish.validation-in-progress.label');
    return { ...action, label, title: t('action.publish.waiting'), disabled: true };
  }
  return Object.assign(usePublish, { action: useAction.action });
}

/**
 * Sanity 6.19 takes the end of any validation for the verdict on the newest draft, so it can refuse
 * a valid document or publish an invalid one. This waits for the right verdict. List it last.
 */
export const publishWhenValidated = definePlugin({
  name: 'publish-when-validated',
  document: {
    actions: (actions) =>
      actions.map((action) => (action.action === 'publish' ? whenValidated(action) : action)),
  },
});
