import { stepsOf, type Planned, type Schedule } from '@repo/core/schedules';
import { useWords } from '@repo/editing/documents';
import { useStrings } from '@repo/editing/strings';
import { timeZone } from '@repo/site';
import { Stack, Text } from '@sanity/ui';
import { useEffect, useState, type ReactNode } from 'react';
import { useDateTimeFormat } from 'sanity';

export type State = 'failed' | 'overdue' | 'coming';

export const tones = { failed: 'critical', overdue: 'caution', coming: 'primary' } as const;

const format: Intl.DateTimeFormatOptions = {
  ...{ weekday: 'short', year: 'numeric', month: 'short', day: 'numeric' },
  ...{ hour: 'numeric', minute: '2-digit', timeZone, timeZoneName: 'short' },
};

/** A step is not overdue in the seconds that it takes. */
export function stateOf({ time, failure }: Planned, now: number): State {
  return failure ? 'failed' : time < now - 15_000 ? 'overdue' : 'coming';
}

/** A schedule's steps. An end that failed is no matter once the document has gone in another way. */
export function stepsToShow(schedule: Schedule, isPublished: boolean): Planned[] {
  return stepsOf(schedule).filter(
    ({ step, failure }) =>
      step === 'publish' || !failure || failure.reason === 'badTime' || isPublished,
  );
}

export function useNow(): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const interval = setInterval(() => setNow(Date.now()), 5000);
    return () => clearInterval(interval);
  }, []);
  return now;
}

/** What a step does and when, and why it has not. */
export function StepText({ planned, now }: { planned: Planned; now: number }): ReactNode {
  const { step, at, time, failure } = planned;
  const [t, words] = [useStrings(), useWords()];
  const formatter = useDateTimeFormat(format);
  const when = Number.isNaN(time) ? String(at) : formatter.format(time);
  const state = stateOf(planned, now);
  return (
    <Stack gap={3}>
      <Text size={1} weight="medium">
        {t(`schedules.${state}.${step}`, { when })}
      </Text>
      {state !== 'coming' && (
        <Text size={1} muted>
          {failure ? words.reason(failure) : t('schedules.waiting')}
        </Text>
      )}
    </Stack>
  );
}
