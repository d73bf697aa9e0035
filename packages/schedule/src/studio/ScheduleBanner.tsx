import type { Schedule } from '@repo/core/schedules';
import { useStrings } from '@repo/editing/strings';
import { ClockIcon } from '@sanity/icons/Clock';
import { Box, Button, Card, Flex, Stack, Text } from '@sanity/ui';
import { useEffect, useState, type ReactNode } from 'react';
import { getPublishedId, isDocumentSchemaType, isVersionId, type InputProps } from 'sanity';
import { stepsOf } from '../steps.ts';
import { useSchedule, useSchedules } from './context.ts';
import { RunnerNotice } from './RunnerNotice.tsx';
import { ScheduleDialog, useMaySchedule } from './ScheduleDialog.tsx';
import { stateOf, StepText, tones, useNow } from './StepText.tsx';

function Banner({ schedule, type }: { schedule: Schedule; type: string }): ReactNode {
  const { document: id } = schedule;
  const { follow, isInvalid } = useSchedules();
  const maySchedule = useMaySchedule(id, type);
  const [isOpen, setOpen] = useState(false);
  const now = useNow();
  const t = useStrings();
  useEffect(() => {
    if (maySchedule) follow(id, type);
  }, [follow, id, type, maySchedule]);

  const steps = stepsOf(schedule);
  const states = steps.map((planned) => stateOf(planned, now));
  const isAtRisk =
    isInvalid[id] && steps.some(({ step, failure }) => step === 'publish' && !failure);
  const isLate = isAtRisk || states.includes('overdue');
  const tone = tones[states.includes('failed') ? 'failed' : isLate ? 'overdue' : 'coming'];
  return (
    <Stack gap={2} marginBottom={4}>
      <Card role="status" tone={tone} padding={2} radius={2} border>
        <Flex align="flex-start">
          <Box padding={2}>
            <Text size={1}>
              <ClockIcon />
            </Text>
          </Box>
          <Stack flex={1} gap={3} padding={2}>
            {steps.map((planned) => (
              <StepText key={planned.step} {...{ planned, now }} />
            ))}
            {isAtRisk && <Text size={1}>{t('schedules.at-risk')}</Text>}
          </Stack>
          {maySchedule && (
            <Button
              mode="bleed"
              padding={2}
              text={t('schedules.change')}
              onClick={() => setOpen(true)}
            />
          )}
        </Flex>
      </Card>
      <RunnerNotice />
      {isOpen && <ScheduleDialog {...{ id, type }} onClose={() => setOpen(false)} />}
    </Stack>
  );
}

function DocumentSchedule({ id, type }: { id: string; type: string }): ReactNode {
  const schedule = useSchedule(id);
  return schedule && stepsOf(schedule)[0] && <Banner {...{ schedule, type }} />;
}

/** Shows a document's schedule above its fields. */
export function InputWithSchedule(props: InputProps): ReactNode {
  const { schemaType, path, value } = props;
  if (path.length > 0 || !isDocumentSchemaType(schemaType)) return props.renderDefault(props);
  const { _id = '' }: { _id?: string } = Object(value);
  return (
    <>
      {!isVersionId(_id) && <DocumentSchedule id={getPublishedId(_id)} type={schemaType.name} />}
      {props.renderDefault(props)}
    </>
  );
}
