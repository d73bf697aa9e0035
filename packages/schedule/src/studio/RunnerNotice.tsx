import { apiVersion } from '@repo/core';
import {
  callsId,
  cronLateMinutes,
  statusPath,
  type Calls,
  type Status,
} from '@repo/core/schedules';
import { Note, useResult } from '@repo/editing/documents';
import { useStrings } from '@repo/editing/strings';
import type { ReactNode } from 'react';
import { useClient, type SanityClient } from 'sanity';
import { useSchedules } from './context.ts';

/** A UI string's key and its values. */
type Wording = [string, Record<string, string | number>?];

async function noticeFor(origin: string, client: SanityClient): Promise<Wording | undefined> {
  const response = await fetch(origin + statusPath, { signal: AbortSignal.timeout(20_000) });
  const status: Status = await response.json();
  if (status.runner === 'none') return ['off', { variable: status.variable }];
  const late =
    status.runner === 'timer'
      ? status.lateMinutes
      : cronLateMinutes(await client.getDocument<Calls>(callsId), Date.now());
  if (late === undefined) return ['uncalled'];
  if (late >= 120) return ['hours', { count: Math.round(late / 60) }];
  return late > 0 ? ['minutes', { count: late }] : undefined;
}

interface Runner {
  /** False only if it is certain that nothing would carry a schedule out. */
  canRun: boolean;
  notice?: Wording;
}

/** Undefined until the site has answered. */
export function useRunner(): Runner | undefined {
  const { origin } = useSchedules();
  const client = useClient({ apiVersion });
  return useResult(origin, async () => {
    const notice = await noticeFor(origin, client).catch((): Wording => ['unknown', { origin }]);
    return { notice, canRun: notice?.[0] !== 'off' && notice?.[0] !== 'uncalled' };
  }).result;
}

export function Notice({ runner }: { runner?: Runner }): ReactNode {
  const t = useStrings();
  if (!runner?.notice) return null;
  const [key, values] = runner.notice;
  return (
    <Note
      tone={runner.canRun ? 'caution' : 'critical'}
      lines={[t(`schedules.runner.${key}`, values)]}
    />
  );
}

/** Says so if nothing would carry a schedule out, or only late. */
export function RunnerNotice(): ReactNode {
  return <Notice runner={useRunner()} />;
}
