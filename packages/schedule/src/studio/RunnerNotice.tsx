import { apiVersion } from '@repo/core';
import {
  callsId,
  cronLateMinutes,
  statusPath,
  type Calls,
  type Status,
} from '@repo/core/schedules';
import { useStrings } from '@repo/editing/strings';
import { Card, Text } from '@sanity/ui';
import { useEffect, useState, type ReactNode } from 'react';
import { useClient, type SanityClient } from 'sanity';
import { useSchedules } from './context.ts';

/** A UI string's key and its values. */
type Notice = [string, Record<string, string | number>?];

async function noticeFor(origin: string, client: SanityClient): Promise<Notice | undefined> {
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

/** Says so if nothing would carry a schedule out, or only late. */
export function RunnerNotice(): ReactNode {
  const { origin } = useSchedules();
  const client = useClient({ apiVersion });
  const [notice, setNotice] = useState<Notice>();
  const t = useStrings();
  useEffect(() => {
    noticeFor(origin, client).then(setNotice, () => setNotice(['unknown', { origin }]));
  }, [origin, client]);

  if (!notice) return null;
  const [key, values] = notice;
  const tone = key === 'off' || key === 'uncalled' ? 'critical' : 'caution';
  return (
    <Card role="alert" tone={tone} padding={3} radius={2} border>
      <Text size={1}>{t(`schedules.runner.${key}`, values)}</Text>
    </Card>
  );
}
