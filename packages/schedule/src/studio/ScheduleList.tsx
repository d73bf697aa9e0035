import { apiVersion } from '@repo/core';
import type { Planned, Schedule } from '@repo/core/schedules';
import { useLiveQuery } from '@repo/editing/live-query';
import { useStrings } from '@repo/editing/strings';
import { Box, Button, Card, Flex, Stack, Text } from '@sanity/ui';
import { useToast } from '@sanity/ui/toast';
import { useMemo, type ReactNode } from 'react';
import { LoadingBlock, Preview, useClient, useSchema } from 'sanity';
import { usePaneRouter } from 'sanity/structure';
import { useSchedules } from './context.ts';
import { RunnerNotice } from './RunnerNotice.tsx';
import { stateOf, stepsToShow, StepText, tones, useNow } from './StepText.tsx';

interface Stub {
  _id: string;
  _type: string;
  _rev: string;
}

interface RowProps {
  schedule: Schedule;
  planned: Planned;
  /** The draft, or else the published document. */
  document?: Stub;
  now: number;
}

const drafts = ['drafts'];

function Row({ schedule, planned, document, now }: RowProps): ReactNode {
  const { ChildLink, routerPanesState, groupIndex } = usePaneRouter();
  const client = useClient({ apiVersion });
  const toast = useToast();
  const t = useStrings();
  const id = schedule.document;
  const value = useMemo(() => ({ _id: id }), [id]);
  const schemaType = useSchema().get(document?._type ?? '');
  const state = stateOf(planned, now);
  const isAtRisk =
    planned.step === 'publish' &&
    !planned.failure &&
    document &&
    document._rev === schedule.invalidRevision;
  const tone =
    state === 'coming' && !isAtRisk ? 'default' : tones[state === 'failed' ? state : 'overdue'];

  if (!schemaType) {
    const remove = () =>
      client
        .delete(schedule._id)
        .catch(({ message }: Error) => toast.push({ status: 'error', title: message }));
    return (
      <Card as="li" tone="critical" padding={3} radius={2} border>
        <Stack gap={4}>
          <Text size={1}>{t('schedules.deleted', { id })}</Text>
          <StepText {...{ planned, now }} />
          <Flex>
            <Button mode="ghost" padding={2} text={t('schedules.remove')} onClick={remove} />
          </Flex>
        </Stack>
      </Card>
    );
  }
  const isOpen = routerPanesState[groupIndex + 1]?.[0]?.id === id;
  return (
    <li>
      <Card
        as={ChildLink}
        {...{ childId: id, childParameters: { type: schemaType.name } }}
        data-as="a"
        pressed={isOpen}
        tone={tone}
        padding={1}
        radius={2}
        border
      >
        <Preview layout="default" {...{ schemaType, value }} perspectiveStack={drafts} />
        <Stack gap={3} padding={2}>
          <StepText {...{ planned, now }} />
          {isAtRisk && (
            <Text size={1} muted>
              {t('schedules.at-risk')}
            </Text>
          )}
        </Stack>
      </Card>
    </li>
  );
}

/** The drafts and published documents with these ids. */
function useDocuments(asked: string[]): { asked: string[]; documents: Stub[] } | undefined {
  const query = `*[_id in ${JSON.stringify(asked.flatMap((id) => [id, `drafts.${id}`]))}]`;
  // A listener's query goes into its URL, which has room for only so many ids.
  const listen = query.length > 5000 ? '*[_id in path("drafts.**")]' : query;
  return useLiveQuery(
    `{ "asked": ${JSON.stringify(asked)}, "documents": ${query}{ _id, _type, _rev } }`,
    listen,
  );
}

/** Every step that has failed, is overdue or is still to come. */
export function ScheduleList(): ReactNode {
  const { all } = useSchedules();
  const found = useDocuments(all?.map(({ document }) => document) ?? []);
  const now = useNow();
  const t = useStrings();
  if (!all || !found) return <LoadingBlock fill />;

  const byId = new Map(found.documents.map((each) => [each._id, each]));
  const rows = all
    // Until its document has been asked for, a new schedule would look like that of a deleted one.
    .filter(({ document }) => found.asked.includes(document))
    .flatMap((schedule) => {
      const document = byId.get(`drafts.${schedule.document}`) ?? byId.get(schedule.document);
      return stepsToShow(schedule, byId.has(schedule.document)).map((planned) => ({
        schedule,
        planned,
        document,
        now,
      }));
    })
    .sort((a, b) => (a.planned.time || 0) - (b.planned.time || 0));

  return (
    <Box padding={3} overflow="auto" height="fill" sizing="border">
      <Stack gap={5}>
        <RunnerNotice />
        {rows.length === 0 && (
          <Box padding={3}>
            <Text size={1} muted>
              {t('schedules.none')}
            </Text>
          </Box>
        )}
        {(['failed', 'overdue', 'coming'] as const).map((state) => {
          const group = rows.filter(({ planned }) => stateOf(planned, now) === state);
          const title = t(`schedules.group.${state}`);
          if (group.length === 0) return null;
          return (
            <Stack key={state} as="section" aria-label={title} gap={3} paddingTop={2}>
              <Box paddingX={2}>
                <Text as="h3" size={1} weight="semibold">
                  {title}
                </Text>
              </Box>
              <Stack as="ul" gap={2}>
                {group.map((row) => (
                  <Row key={row.schedule._id + row.planned.step} {...row} />
                ))}
              </Stack>
            </Stack>
          );
        })}
      </Stack>
    </Box>
  );
}
