import { apiVersion } from '@repo/core';
import { useStrings } from '@repo/editing/strings';
import { Box, Button, Dialog, Flex, Text } from '@sanity/ui';
import { useToast } from '@sanity/ui/toast';
import { useId, useState, type ReactNode } from 'react';
import { useClient } from 'sanity';
import { submissions } from '../inbox-queries.ts';
import { separatorFor, toCsv } from './csv.ts';
import type { Message } from './message.ts';

interface Actions {
  mark(ids: string[], isHandled: boolean): void;
  download(ids: string[]): void;
  /** Asks first, in `dialog`. */
  remove(ids: string[]): void;
  dialog: ReactNode;
}

const batchSize = 500;

/** What an editor can do with one message or many. By query, so one that is already gone is no error. */
export function useActions(onDone?: () => void): Actions {
  const client = useClient({ apiVersion });
  const [doomed, setDoomed] = useState<string[]>();
  const toast = useToast();
  const t = useStrings();
  const id = useId();

  const query = `*[${submissions} && _id in $ids]`;
  const onError = ({ message }: Error) =>
    toast.push({ status: 'error', title: t('inbox.failed'), description: message });
  async function inBatches<Result>(ids: string[], work: (ids: string[]) => Promise<Result>) {
    const results: Result[] = [];
    for (let start = 0; start < ids.length; start += batchSize) {
      results.push(await work(ids.slice(start, start + batchSize)));
    }
    return results;
  }

  function mark(all: string[], isHandled: boolean): void {
    const change = isHandled
      ? { setIfMissing: { handledAt: new Date().toISOString() } }
      : { unset: ['handledAt'] };
    inBatches(all, (ids) =>
      client.mutate([{ patch: { query, params: { ids }, ...change } }], { returnDocuments: false }),
    ).then(onDone, onError);
  }

  function removeNow(all: string[]): void {
    setDoomed(undefined);
    inBatches(all, (ids) =>
      client.delete({ query, params: { ids } }, { returnDocuments: false }),
    ).then(onDone, onError);
  }

  async function download(all: string[]): Promise<void> {
    const messages = await inBatches(all, (ids) =>
      client.fetch<Message[]>(`${query} | order(submittedAt desc)`, { ids }),
    );
    const csv = toCsv(messages.flat(), t, separatorFor());
    const href = URL.createObjectURL(new Blob([csv], { type: 'text/csv' }));
    const name = `${t('inbox.title')} ${new Date().toISOString().slice(0, 10)}.csv`;
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  const close = () => setDoomed(undefined);
  const dialog = doomed && (
    <Dialog
      id={id}
      header={t('inbox.delete-question', { count: doomed.length })}
      onClose={close}
      footer={
        <Flex gap={2} padding={3} justify="flex-end">
          <Button mode="bleed" text={t('inbox.cancel')} onClick={close} />
          <Button tone="critical" text={t('inbox.delete')} onClick={() => removeNow(doomed)} />
        </Flex>
      }
    >
      <Box padding={4}>
        <Text size={1}>{t('inbox.delete-warning')}</Text>
      </Box>
    </Dialog>
  );
  return { mark, download: (ids) => void download(ids).catch(onError), remove: setDoomed, dialog };
}
