import { inboxLimit } from '@repo/core';
import { useLiveQuery } from '@repo/editing/live-query';
import { useStrings } from '@repo/editing/strings';
import { Card, Text } from '@sanity/ui';
import type { ReactNode } from 'react';
import type { NavbarProps } from 'sanity';
import { notedLimit, submissions } from '../inbox-queries.ts';

const query = `{ "used": count(*[${submissions}]), "limit": (${notedLimit}).inboxLimit }`;

/** Tells editors, wherever they are in the Studio, that the inbox is full or nearly so. */
export function NavbarWithNotice(props: NavbarProps): ReactNode {
  const level = useLiveQuery<{ used: number; limit: number | null }>(query, `*[${submissions}]`);
  const t = useStrings();
  const used = level?.used ?? 0;
  const limit = level?.limit ?? inboxLimit({});
  const isFull = used >= limit;
  return (
    <>
      {used >= limit * 0.9 && (
        <Card role="status" tone={isFull ? 'critical' : 'caution'} padding={3} flex="none">
          <Text size={1} align="center">
            {t(isFull ? 'inbox.full' : 'inbox.nearly-full', { used, limit })}
          </Text>
        </Card>
      )}
      {props.renderDefault(props)}
    </>
  );
}
