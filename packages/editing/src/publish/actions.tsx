// Sanity's own actions say whether they are allowed, and how they look. What they do is ours.
import { Button, Flex, Stack, Text } from '@sanity/ui';
import { useContext, useEffect, useState, type ReactNode } from 'react';
import type { DocumentActionComponent, DocumentActionProps } from 'sanity';
import { uploadsIn } from '../documents/uploads.ts';
import { useStrings } from '../strings/index.ts';
import { PublishingContext } from './context.ts';
import { EndingNotes, useEnding } from './Notes.tsx';
import { opened } from './use-review.ts';

type Description = ReturnType<DocumentActionComponent>;

export function usePublish(
  useAction: DocumentActionComponent,
  props: DocumentActionProps,
): Description {
  const action = useAction(props);
  const { busy, publish } = useContext(PublishingContext);
  const t = useStrings();
  const { id, type, draft, version } = props;
  useEffect(() => void opened.set(id, type), [id, type]);
  if (!action || version) return action;

  const uploads = uploadsIn(draft);
  if (!busy.includes(id) || !draft)
    return { ...action, onHandle: () => publish({ ids: [id], uploads }) };
  const label = t(uploads.length > 0 ? 'publish.uploading' : 'publish.validating');
  return { ...action, label, title: null, disabled: true };
}

function Confirmation({ id, onClose }: { id: string; onClose(): void }): ReactNode {
  const { unpublish } = useContext(PublishingContext);
  const ending = useEnding([id]);
  const t = useStrings();
  function confirm(): void {
    onClose();
    unpublish(id);
  }
  return (
    <Stack gap={4}>
      <Text size={1}>{t('unpublish.hint')}</Text>
      {ending && <EndingNotes ending={ending} />}
      <Flex gap={2} justify="flex-end">
        <Button mode="ghost" text={t('warning.cancel')} onClick={onClose} />
        <Button
          tone="critical"
          text={t('unpublish.confirm')}
          disabled={!ending || ending.homes.length > 0}
          onClick={confirm}
        />
      </Flex>
    </Stack>
  );
}

export function useUnpublish(
  useAction: DocumentActionComponent,
  props: DocumentActionProps,
): Description {
  const action = useAction(props);
  const [isOpen, setOpen] = useState(false);
  const t = useStrings();
  if (!action || props.version) return action;
  const onClose = () => setOpen(false);
  const content = <Confirmation id={props.id} onClose={onClose} />;
  return {
    ...action,
    onHandle: () => setOpen(true),
    dialog: isOpen && {
      type: 'dialog',
      width: 'small',
      header: t('unpublish.question'),
      content,
      onClose,
    },
  };
}
