import { stepsOf, type Step } from '@repo/core/schedules';
import {
  EndingNotes,
  isFaulty,
  Note,
  review,
  SetNotes,
  useEnding,
  useResult,
  useReviewer,
  useWords,
  type Item,
  type SetDialogProps,
} from '@repo/editing/documents';
import { useStrings } from '@repo/editing/strings';
import { timeZone } from '@repo/site';
import { Box, Button, Dialog, Flex, Stack, Text } from '@sanity/ui';
import { useId, useRef, useState, type ReactNode } from 'react';
import { readChoice } from './choice.ts';
import { useSchedules } from './context.ts';
import { ending, isOneSchedule, plan, removal } from './plan.ts';
import { Notice, useRunner } from './RunnerNotice.tsx';
import { TimeField } from './TimeField.tsx';
import { toWallTime } from './times.ts';

/** What an editor agrees to by saving. */
const gist = (items: Item[]) => items.map(({ id, opens }) => [id, Boolean(opens)]).join();

/** `onAlone` offers to take the open document out of its set. */
export function ScheduleDialog({
  ids,
  onClose,
  onAlone,
}: SetDialogProps & { onAlone?(): void }): ReactNode {
  const { all = [] } = useSchedules();
  const [tools, runner, t, words] = [useReviewer(), useRunner(), useStrings(), useWords()];
  const fields = useRef<HTMLDivElement>(null);
  const [error, setError] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const [looks, setLooks] = useState(0);
  const look = () => tools.saved(ids).then(() => review(tools, ids));
  const found = useResult(`${ids} ${looks}`, look).result;
  const items = found?.items ?? [];
  const chosen = items.filter(({ neededBy }) => !neededBy);
  const ends = ending(items);
  const end = useEnding(ends.map(({ id }) => id));

  const own = all.filter(({ document }) => ids.includes(document));
  const steps = isOneSchedule(ids, all) ? own.flatMap(stepsOf) : [];
  const shown = (step: Step) => toWallTime(steps.find((each) => each.step === step)?.time);
  const [typed, setTyped] = useState({ publish: shown('publish'), unpublish: shown('unpublish') });
  const hasDraft = !found || chosen.some(({ draft }) => draft);
  const isPublished = ends.every(({ published }) => published);
  const choose = () => readChoice(typed, { steps, hasDraft, isPublished, now: Date.now() });
  const choice = choose();

  const remove = () => tools.client.mutate(removal(ids, all));

  async function save(): Promise<unknown> {
    // A time that is half typed has no value, and must not pass for none.
    const halfTyped = fields.current?.querySelector('input:invalid');
    if (halfTyped) throw new Error(t('schedules.problem.incomplete'));
    const { publish, unpublish } = choose();
    const problem = publish.problem ?? unpublish.problem;
    if (problem) throw new Error(t(`schedules.problem.${problem}`));
    if (!publish.time && !unpublish.time) {
      if (steps.length > 0) return remove();
      throw new Error(t('schedules.problem.empty'));
    }
    const now = publish.time ? (await look()).items : items;
    if (gist(now) !== gist(items) || (publish.time && now.some(isFaulty))) {
      setLooks(looks + 1);
      throw new Error(t('schedules.problem.changed'));
    }
    return tools.client.mutate(
      plan(now, all, { publish: publish.time, unpublish: unpublish.time }),
    );
  }

  function run(work: () => Promise<unknown>): void {
    setBusy(true);
    setError(undefined);
    work().then(onClose, ({ message }: Error) => {
      setError(message);
      setBusy(false);
    });
  }

  function field(step: Step, isOff: boolean, hint: string): ReactNode {
    const { problem } = choice[step];
    return (
      <TimeField
        label={t(`schedules.label.${step}`)}
        note={
          problem
            ? t(`schedules.problem.${problem}`)
            : t(`schedules.${hint}`, { names: words.list(ends) })
        }
        isWrong={Boolean(problem)}
        disabled={isOff && !typed[step]}
        value={typed[step]}
        onChange={(value) => {
          setTyped((old) => ({ ...old, [step]: value }));
          setError(undefined);
        }}
      />
    );
  }

  const isEndless = Boolean(found) && ends.length === 0;
  const opens = Boolean(typed.publish) && items.some((item) => item.opens);
  const isRefused =
    !runner?.canRun ||
    items.length === 0 ||
    (typed.publish && items.some(isFaulty)) ||
    (typed.unpublish && (isEndless || end?.homes.length !== 0)) ||
    (choice.publish.problem ?? choice.unpublish.problem);
  const footer = (
    <Flex gap={2} padding={3} wrap="wrap">
      {own.length > 0 && (
        <Button
          mode="ghost"
          tone="critical"
          text={t('schedules.remove')}
          disabled={isBusy}
          onClick={() => run(remove)}
        />
      )}
      {onAlone && <Button mode="ghost" text={t('schedules.alone')} onClick={onAlone} />}
      <Box flex={1} />
      <Button
        tone={opens ? 'critical' : 'primary'}
        text={t(opens ? 'guarded.confirm' : 'schedules.save')}
        loading={isBusy}
        disabled={isBusy || Boolean(isRefused)}
        onClick={() => run(save)}
      />
    </Flex>
  );
  const isSet = ids.length > 1;
  const endHint = isEndless ? 'problem.endless' : isSet && found ? 'hint.ends' : 'hint.unpublish';
  return (
    <Dialog
      id={useId()}
      header={t(isSet ? 'schedules.dialog-set' : 'schedules.dialog')}
      width={1}
      {...{ footer, onClose }}
    >
      <Stack ref={fields} gap={4} padding={4}>
        <Notice runner={runner} />
        {isSet && found && (
          <Text size={1}>{t('schedules.together', { names: words.list(chosen) })}</Text>
        )}
        <Text size={1}>{t('schedules.zone', { zone: timeZone.replaceAll('_', ' ') })}</Text>
        {field('publish', !hasDraft, hasDraft ? 'hint.publish' : 'problem.no-draft')}
        {found && (typed.publish || !typed.unpublish) && <SetNotes review={found} />}
        {field('unpublish', isEndless, endHint)}
        {typed.unpublish && end && <EndingNotes ending={end} />}
        <Note tone="critical" lines={error ? [error] : []} />
      </Stack>
    </Dialog>
  );
}
