import { schedules, type Schedule } from '@repo/core/schedules';
import { ScheduleDialogContext } from '@repo/editing/documents';
import { useLiveQuery } from '@repo/editing/live-query';
import { useMemo, type ReactNode } from 'react';
import { SchedulesContext } from './context.ts';
import { ScheduleDialog } from './ScheduleDialog.tsx';

const query = `*[${schedules} && _id == "schedule." + document]`;

export function SchedulesProvider(props: { origin: string; children: ReactNode }): ReactNode {
  const { origin, children } = props;
  const all = useLiveQuery<Schedule[]>(query, `*[${schedules}]`);
  const value = useMemo(() => ({ origin, all }), [origin, all]);
  return (
    <SchedulesContext value={value}>
      <ScheduleDialogContext value={ScheduleDialog}>{children}</ScheduleDialogContext>
    </SchedulesContext>
  );
}
