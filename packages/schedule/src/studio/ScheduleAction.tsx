import { useStrings } from '@repo/editing/strings';
import { ClockIcon } from '@sanity/icons/Clock';
import { useState } from 'react';
import type { DocumentActionDescription, DocumentActionProps } from 'sanity';
import { useSchedules } from './context.ts';
import { DocumentDialog, useMaySchedule } from './DocumentDialog.tsx';

/** A document that is edited live has no draft, and a version goes out with its release. */
export function ScheduleAction(props: DocumentActionProps): DocumentActionDescription | null {
  const { id, type, draft, published, liveEditSchemaType, release } = props;
  const { all } = useSchedules();
  const maySchedule = useMaySchedule(id, type);
  const [isOpen, setOpen] = useState(false);
  const t = useStrings();
  if (liveEditSchemaType || release) return null;
  return {
    label: t('schedules.action'),
    icon: ClockIcon,
    disabled: !all || !maySchedule || !(draft ?? published),
    onHandle: () => setOpen(true),
    dialog: isOpen && {
      type: 'custom',
      component: <DocumentDialog id={id} onClose={() => setOpen(false)} />,
    },
  };
}
