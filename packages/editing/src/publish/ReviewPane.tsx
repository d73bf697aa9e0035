import { apiVersion } from '@repo/core';
import { schedules } from '@repo/core/schedules';
import { largestSet, pagesShowing } from '@repo/site/publish';
import { ClockIcon } from '@sanity/icons/Clock';
import { PublishIcon } from '@sanity/icons/Publish';
import { ShareIcon } from '@sanity/icons/Share';
import { Box, Button, Card, Flex, Stack, Text } from '@sanity/ui';
import { useContext, useState, type ComponentType, type ReactNode } from 'react';
import { getPublishedId, LoadingBlock, useClient } from 'sanity';
import { useLiveQuery } from '../live-query.ts';
import { ShareDialog } from '../share/ShareDialog.tsx';
import { useStrings } from '../strings/index.ts';
import { PublishingContext, ScheduleDialogContext, type SetDialogProps } from './context.ts';
import { Note } from './Notes.tsx';
import { isFaulty, type Review } from './review.ts';
import { ReviewRow } from './ReviewRow.tsx';
import { useResult, useReview } from './use-review.ts';
import { useWords } from './words.ts';

/** What the ticked documents come to, and what can be done with them. `review` comes a moment later. */
function Footer({ ids, review }: { ids: string[]; review?: Review }): ReactNode {
  const [t, words] = [useStrings(), useWords()];
  const { busy, publish } = useContext(PublishingContext);
  const ScheduleDialog = useContext(ScheduleDialogContext);
  const [open, setOpen] = useState<{ Dialog: ComponentType<SetDialogProps>; ids: string[] }>();
  const items = review?.items ?? [];
  const [needed, faulty] = [items.filter(({ neededBy }) => neededBy), items.filter(isFaulty)];
  const isEmpty = items.length === 0;
  const isBusy = ids.some((id) => busy.includes(id));
  const disabled = isEmpty || isBusy || faulty.length > 0;
  return (
    <Card as="footer" padding={3} borderTop>
      <Stack gap={3}>
        <Text role="status" size={1} muted>
          {t(ids.length > 0 ? 'review.ticked' : 'review.hint', {
            count: ids.length,
            limit: largestSet,
          })}
          {needed.length > 0 && ` ${t('review.along', { names: words.list(needed) })}`}
        </Text>
        <Note
          tone="critical"
          lines={review?.isTooLarge ? [t('set.too-large', { limit: largestSet })] : []}
        />
        <Note
          tone="critical"
          lines={faulty[0] ? [t('review.faulty', { names: words.list(faulty) })] : []}
        />
        <Flex gap={2} wrap="wrap" justify="flex-end">
          <Button
            mode="ghost"
            icon={ShareIcon}
            text={t('review.share')}
            disabled={isEmpty}
            onClick={() => setOpen({ Dialog: ShareDialog, ids })}
          />
          {ScheduleDialog && (
            <Button
              mode="ghost"
              icon={ClockIcon}
              text={t('review.schedule')}
              disabled={disabled}
              onClick={() => setOpen({ Dialog: ScheduleDialog, ids })}
            />
          )}
          <Button
            icon={PublishIcon}
            text={t('review.publish')}
            loading={isBusy}
            disabled={disabled}
            onClick={() => publish({ ids, agreed: items.map(({ id }) => id) })}
          />
        </Flex>
      </Stack>
      {open && <open.Dialog ids={open.ids} onClose={() => setOpen(undefined)} />}
    </Card>
  );
}

const isDraft = '_type in $types && _id in path("drafts.**")';
const query = `{
  "drafts": *[${isDraft}] | order(_updatedAt desc, _id asc){ _id, _type, _rev },
  "schedules": *[${schedules}]._rev
}`;

/** Each row is validated, which can take a request. */
const pageSize = 25;

/** Every draft, the latest first, to tick and then publish, schedule or share as one. */
export function ReviewPane({ options }: { options?: { types?: string[] } }): ReactNode {
  const found = useLiveQuery<{ drafts: { _id: string; _type: string }[] }>(
    query,
    `*[(${isDraft}) || (${schedules})]`,
    { types: options?.types ?? [] },
  );
  const client = useClient({ apiVersion });
  const t = useStrings();
  const [chosen, setChosen] = useState<string[]>([]);
  const [count, setCount] = useState(pageSize);

  const all =
    found?.drafts.map(({ _id, _type }) => ({ id: String(getPublishedId(_id)), type: _type })) ?? [];
  const ids = all.map(({ id }) => id);
  const ticked = chosen.filter((id) => ids.includes(id));
  // A draft that comes back, as after an end, is not ticked any more.
  if (ticked.length < chosen.length) setChosen(ticked);
  const version = JSON.stringify(found);
  const result = useReview(ticked, version, ids.slice(0, count));
  const items = new Map(
    [...(result?.items ?? []), ...(result?.others ?? [])].map((item) => [item.id, item]),
  );
  const rows = all.filter(({ id }, index) => index < count || items.has(id));
  const rowIds = rows.map(({ id }) => id);
  const pages = useResult([rowIds, version].join(), () => pagesShowing(client, rowIds)).result;
  if (!found) return <LoadingBlock fill />;

  const isAll = ticked.length === all.length;
  const toggle = (id: string) =>
    setChosen((old) => (old.includes(id) ? old.filter((each) => each !== id) : [...old, id]));
  return (
    <Flex direction="column" height="fill" data-testid="unpublished-changes">
      <Box flex={1} padding={3} overflow="auto">
        <Stack gap={2}>
          <Flex align="center" gap={2} paddingLeft={1}>
            <Box flex={1}>
              <Text size={1} muted>
                {t(all.length > 0 ? 'review.count' : 'review.none', { count: all.length })}
              </Text>
            </Box>
            {all.length > 0 && (
              <Button
                mode="bleed"
                padding={2}
                text={t(isAll ? 'review.untick' : 'review.tick')}
                onClick={() => setChosen(isAll ? [] : ids)}
              />
            )}
          </Flex>
          <Stack as="ul" gap={2}>
            {rows.map(({ id, type }) => (
              <ReviewRow
                key={id}
                {...{ id, type, item: items.get(id), showing: pages?.get(id) }}
                isTicked={ticked.includes(id)}
                onToggle={() => toggle(id)}
              />
            ))}
          </Stack>
          {all.length > rows.length && (
            <Button
              mode="ghost"
              text={t('review.more')}
              onClick={() => setCount(count + pageSize)}
            />
          )}
        </Stack>
      </Box>
      <Footer ids={ticked} review={result?.chosen.join() === ticked.join() ? result : undefined} />
    </Flex>
  );
}
