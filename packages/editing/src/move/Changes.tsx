import { apiVersion } from '@repo/core';
import { schedulesOf } from '@repo/core/schedules';
import { Badge, Card, Flex, Stack, Text } from '@sanity/ui';
import { useEffect, useState, type ReactNode } from 'react';
import { useClient } from 'sanity';
import { Notice } from '../Notice.tsx';
import { useStrings } from '../strings/index.ts';
import { shownPath } from '../structure/Branches.tsx';
import { publishedIdOf } from '../structure/pages.ts';
import type { Step } from './plan.ts';

/** Those of these documents that have a schedule. */
function useScheduled(ids: string[]): string[] {
  const client = useClient({ apiVersion });
  const [scheduled, setScheduled] = useState<string[]>([]);
  const key = ids.toSorted().join();
  useEffect(() => {
    let isCurrent = true;
    schedulesOf(client, key.split(',')).then(
      (found) => isCurrent && setScheduled(found.map(({ document }) => document)),
      // The move carries them all the same.
      () => {},
    );
    return () => void (isCurrent = false);
  }, [client, key]);
  return scheduled;
}

/** Each page's old and new URL, and the schedules that go with them. */
export function Changes({ steps }: { steps: Step[] }): ReactNode {
  const t = useStrings();
  const byPage = Map.groupBy(steps, ({ version }) => publishedIdOf(version));
  const rows = [...byPage].flatMap(([id, own]) => {
    const step = own.find(({ version }) => version._id === id) ?? own[0];
    return step ? { ...step, id, title: step.version.title || t('tree.untitled') } : [];
  });
  const scheduled = useScheduled([...byPage.keys()]);
  const titles = rows.filter(({ id }) => scheduled.includes(id)).map(({ title }) => title);

  return (
    <>
      <Card
        border
        radius={2}
        padding={3}
        overflow="auto"
        style={{ maxHeight: '35vh' }}
        tabIndex={0}
      >
        <Stack as="ul" gap={4}>
          {rows.map(({ id, title, version, to }) => (
            <Flex as="li" key={id} align="center" gap={3}>
              <Stack flex={1} gap={2}>
                <Text size={1} weight="medium">
                  {title}
                </Text>
                <Text size={1} muted style={{ overflowWrap: 'anywhere' }}>
                  {shownPath(version)} → {shownPath({ ...version, slug: to })}
                </Text>
              </Stack>
              <Badge paddingX={2} tone={version._id === id ? 'default' : 'caution'}>
                {t(version._id === id ? 'move.redirects' : 'move.draftOnly')}
              </Badge>
            </Flex>
          ))}
        </Stack>
      </Card>
      {titles.length > 0 && (
        <Notice
          tone="primary"
          role="status"
          text={t('move.schedules', { titles: titles.join(', ') })}
        />
      )}
    </>
  );
}
