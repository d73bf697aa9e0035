import { stepsOf, type Planned, type Schedule } from '@repo/core/schedules';
import { isFaulty, Note, useWords } from '@repo/editing/documents';
import { useStrings } from '@repo/editing/strings';
import { ClockIcon } from '@sanity/icons/Clock';
import { Box, Button, Card, Flex, Stack, Text } from '@sanity/ui';
import { useState, type ReactNode } from 'react';
import {
  getPublishedId,
  isDocumentSchemaType,
  isVersionId,
  useEditState,
  type InputProps,
} from 'sanity';
import { useSchedules } from './context.ts';
import { DocumentDialog, useMaySchedule } from './DocumentDialog.tsx';
import { RunnerNotice } from './RunnerNotice.tsx';
import { stateOf, stepsToShow, StepText, tones, useNow } from './StepText.tsx';
import { useScheduledDraft } from './use-draft.ts';

/** What would hold the draft back at its time, while there is time to mend it. */
function Risks({ id, type, planned }: { id: string; type: string; planned: Planned }): ReactNode {
  const { all = [] } = useSchedules();
  const [own, ...needed] = useScheduledDraft(id, type);
  const [t, words] = [useStrings(), useWords()];
  const inTime = all.filter((schedule) =>
    stepsOf(schedule).some(
      ({ step, time, failure }) => step === 'publish' && !failure && time <= planned.time,
    ),
  );
  const left = needed.filter((item) => !inTime.some(({ document }) => document === item.id));
  const risks = [
    own && isFaulty(own) ? t('schedules.at-risk') : [],
    left.length > 0 ? t('schedules.needs', { names: words.list(left) }) : [],
  ];
  return <Note tone="caution" lines={planned.failure ? [] : risks.flat()} />;
}

function Banner({ schedule, type }: { schedule: Schedule; type: string }): ReactNode {
  const { document: id } = schedule;
  const { published, ready } = useEditState(id, type);
  const maySchedule = useMaySchedule(id, type);
  const [isOpen, setOpen] = useState(false);
  const now = useNow();
  const t = useStrings();

  const steps = stepsToShow(schedule, !ready || Boolean(published));
  if (steps.length === 0) return null;
  const states = steps.map((planned) => stateOf(planned, now));
  const planned = steps.find(({ step }) => step === 'publish');
  const isLate = states.includes('overdue');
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
      {planned && maySchedule && <Risks {...{ id, type, planned }} />}
      <RunnerNotice />
      {isOpen && <DocumentDialog id={id} onClose={() => setOpen(false)} />}
    </Stack>
  );
}

function DocumentSchedule({ id, type }: { id: string; type: string }): ReactNode {
  const schedule = useSchedules().all?.find(({ document }) => document === id);
  return schedule && <Banner {...{ schedule, type }} />;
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
