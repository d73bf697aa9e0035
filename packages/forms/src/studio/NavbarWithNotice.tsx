import { apiVersion, inboxLimit } from '@repo/env';
import { Card, Text } from '@sanity/ui';
import { useEffect, useState, type ReactNode } from 'react';
import { useDocumentStore, type NavbarProps } from 'sanity';
import { notedLimit, submissions } from '../inbox-queries.ts';

interface Level {
  count?: number;
  limit?: number | null;
}

const query = {
  fetch: `{ "count": count(*[${submissions}]), "limit": (${notedLimit}).inboxLimit }`,
  listen: `*[${submissions}]`,
};

function useLevel(): Level | undefined {
  const store = useDocumentStore();
  const [level, setLevel] = useState<Level>();
  useEffect(() => {
    let retry: ReturnType<typeof setTimeout> | undefined;
    const listen = () =>
      store.listenQuery(query, {}, { apiVersion, tag: 'inbox-level' }).subscribe({
        next: setLevel,
        // The Studio goes on with what it last heard.
        error: () => (retry = setTimeout(() => (subscription = listen()), 60_000)),
      });
    let subscription = listen();
    return () => {
      clearTimeout(retry);
      subscription.unsubscribe();
    };
  }, [store]);
  return level;
}

/** Tells editors, wherever they are in the Studio, that the inbox is full or nearly so. */
export function NavbarWithNotice(props: NavbarProps): ReactNode {
  const level = useLevel();
  const count = level?.count ?? 0;
  const limit = level?.limit ?? inboxLimit({});
  const isFull = count >= limit;
  return (
    <>
      {count >= limit * 0.9 && (
        <Card role="status" tone={isFull ? 'critical' : 'caution'} padding={3} flex="none">
          <Text size={1} align="center">
            {isFull
              ? 'The inbox is full, and takes nothing more from your forms'
              : 'The inbox is nearly full'}{' '}
            ({count.toLocaleString()} of {limit.toLocaleString()}). Delete submissions that you no
            longer need, or ask your developer to raise the limit.
          </Text>
        </Card>
      )}
      {props.renderDefault(props)}
    </>
  );
}
