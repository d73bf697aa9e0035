import { useState, type ReactNode } from 'react';
import { useDocumentPairPermissions } from 'sanity';
import { useSchedules } from './context.ts';
import { chosenWith } from './plan.ts';
import { ScheduleDialog } from './ScheduleDialog.tsx';

/** Whoever may publish a document may schedule it. */
export function useMaySchedule(id: string, type: string): boolean {
  const [permission] = useDocumentPairPermissions({ id, type, permission: 'publish' });
  return permission?.granted ?? false;
}

/** The times of a document are those of its set, until the editor takes it out. */
export function DocumentDialog({ id, onClose }: { id: string; onClose(): void }): ReactNode {
  const { all = [] } = useSchedules();
  const [ids, setIds] = useState(() => chosenWith(id, all));
  const onAlone = ids.join() === id ? undefined : () => setIds([id]);
  return <ScheduleDialog key={ids.join()} {...{ ids, onClose, onAlone }} />;
}
