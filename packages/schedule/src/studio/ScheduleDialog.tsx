import { apiVersion } from '@repo/core';
import { scheduleId, type Step } from '@repo/core/schedules';
import { useStrings } from '@repo/editing/strings';
import { timeZone } from '@repo/site';
import { Box, Button, Card, Dialog, Flex, Stack, Text, TextInput } from '@sanity/ui';
import { useId, useRef, useState, type ReactNode } from 'react';
import { useClient, useDocumentPairPermissions, useEditState } from 'sanity';
import { stepsOf } from '../steps.ts';
import { readChoice } from './choice.ts';
import { useSchedule, useSchedules } from './context.ts';
import { useDraftCheck } from './draft-check.ts';
import { RunnerNotice } from './RunnerNotice.tsx';
import { toWallTime } from './times.ts';

interface Props {
  id: string;
  type: string;
  onClose(): void;
}

/** Whoever may publish a document may schedule it. */
export function useMaySchedule(id: string, type: string): boolean {
  const [permission] = useDocumentPairPermissions({ id, type, permission: 'publish' });
  return permission?.granted ?? false;
}

const iso = (time?: number) => (time ? new Date(time).toISOString() : undefined);

export function ScheduleDialog({ id, type, onClose }: Props): ReactNode {
  const schedule = useSchedule(id);
  const { follow } = useSchedules();
  const { draft, published } = useEditState(id, type);
  const client = useClient({ apiVersion });
  const check = useDraftCheck(id, type);
  const t = useStrings();
  const name = useId();
  const fields = useRef<HTMLDivElement>(null);

  const steps = schedule ? stepsOf(schedule) : [];
  const shown = (step: Step) => toWallTime(steps.find((each) => each.step === step)?.time);
  const [typed, setTyped] = useState({ publish: shown('publish'), unpublish: shown('unpublish') });
  const [error, setError] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const choose = () =>
    readChoice(typed, { steps, hasDraft: !!draft, isPublished: !!published, now: Date.now() });
  const choice = choose();

  const remove = () => client.delete(scheduleId(id));

  async function save(): Promise<unknown> {
    // A time that is half typed has no value, and must not pass for none.
    const halfTyped = fields.current?.querySelector('input:invalid');
    if (halfTyped) throw new Error(t('schedules.problem.incomplete'));
    const { publish, unpublish } = choose();
    const problem = publish.problem ?? unpublish.problem;
    if (problem) throw new Error(t(`schedules.problem.${problem}`));
    if (!publish.time && !unpublish.time) {
      if (schedule) return remove();
      throw new Error(t('schedules.problem.empty'));
    }
    const verdict = publish.time ? await check() : undefined;
    if (publish.time && !verdict?.isValid) throw new Error(t('schedules.problem.invalid'));
    follow(id, type);
    return client.createOrReplace({
      _id: scheduleId(id),
      _type: 'schedule',
      document: id,
      revision: verdict?.revision,
      publishAt: iso(publish.time),
      unpublishAt: iso(unpublish.time),
    });
  }

  function run(work: () => Promise<unknown>): void {
    setBusy(true);
    setError(undefined);
    work().then(onClose, ({ message }: Error) => {
      setError(message);
      setBusy(false);
    });
  }

  function field(step: Step): ReactNode {
    const { problem } = choice[step];
    const isOff = step === 'publish' && !draft && !typed.publish;
    const note = problem ? `problem.${problem}` : isOff ? 'problem.no-draft' : `hint.${step}`;
    return (
      <Stack gap={3}>
        <Text as="label" htmlFor={name + step} size={1} weight="medium">
          {t(`schedules.label.${step}`)}
        </Text>
        <TextInput
          id={name + step}
          // The input takes this type, though @sanity/ui does not list it.
          type={'datetime-local' as 'date'}
          max="9999-12-31T23:59"
          aria-describedby={`${name}${step}-note`}
          disabled={isOff}
          value={typed[step]}
          onChange={({ currentTarget: { value } }) => {
            setTyped((old) => ({ ...old, [step]: value }));
            setError(undefined);
          }}
        />
        <Card tone={problem ? 'critical' : 'inherit'} style={{ background: 'none' }}>
          <Text id={`${name}${step}-note`} size={1} muted>
            {t(`schedules.${note}`)}
          </Text>
        </Card>
      </Stack>
    );
  }

  const footer = (
    <Flex gap={2} padding={3}>
      {schedule && (
        <Button
          mode="ghost"
          tone="critical"
          text={t('schedules.remove')}
          disabled={isBusy}
          onClick={() => run(remove)}
        />
      )}
      <Box flex={1} />
      <Button
        tone="primary"
        text={t('schedules.save')}
        loading={isBusy}
        disabled={isBusy || Boolean(choice.publish.problem ?? choice.unpublish.problem)}
        onClick={() => run(save)}
      />
    </Flex>
  );
  return (
    <Dialog id={name} header={t('schedules.dialog')} width={1} {...{ footer, onClose }}>
      <Stack ref={fields} gap={5} padding={4}>
        <RunnerNotice />
        <Text size={1}>{t('schedules.zone', { zone: timeZone.replaceAll('_', ' ') })}</Text>
        {field('publish')}
        {field('unpublish')}
        {error && (
          <Card role="alert" tone="critical" padding={3} radius={2} border>
            <Text size={1}>{error}</Text>
          </Card>
        )}
      </Stack>
    </Dialog>
  );
}
