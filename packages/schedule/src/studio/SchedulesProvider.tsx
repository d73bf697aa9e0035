import { schedules, type Schedule } from '@repo/core/schedules';
import { useLiveQuery } from '@repo/editing/live-query';
import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { SchedulesContext } from './context.ts';
import { Follower } from './Follower.tsx';

interface Props {
  origin: string;
  children: ReactNode;
}

const query = `*[${schedules} && _id == "schedule." + document]`;

/** Followers live here and not in the form, as an editor may leave before their last edit is validated. */
export function SchedulesProvider({ origin, children }: Props): ReactNode {
  const all = useLiveQuery<Schedule[]>(query, `*[${schedules}]`);
  const [types, setTypes] = useState<Record<string, string>>({});
  const [isInvalid, setInvalid] = useState<Record<string, boolean>>({});
  const follow = useCallback((id: string, type: string) => setTypes(put(id, type)), []);
  const judge = useCallback((id: string, verdict: boolean) => setInvalid(put(id, verdict)), []);
  const value = useMemo(
    () => ({ origin, all, isInvalid, follow }),
    [origin, all, isInvalid, follow],
  );
  return (
    <SchedulesContext value={value}>
      {children}
      {all?.map((schedule) => {
        const type = schedule.publishAt && types[schedule.document];
        return type && <Follower key={schedule._id} {...{ schedule, type, judge }} />;
      })}
    </SchedulesContext>
  );
}

function put<Value>(key: string, value: Value) {
  return (old: Record<string, Value>) => (old[key] === value ? old : { ...old, [key]: value });
}
