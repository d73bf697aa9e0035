import { apiVersion } from '@repo/core';
import { isOpenLink, shareLinkPath, type ShareLink } from '@repo/preview/share-link';
import { timeZone } from '@repo/site';
import { Box, Button, Card, Flex, Stack, Text, TextInput } from '@sanity/ui';
import { useToast } from '@sanity/ui/toast';
import { createContext, use, type ReactNode } from 'react';
import { getPublishedId, useClient, useDateTimeFormat } from 'sanity';
import { useLiveQuery } from '../live-query.ts';
import { useStrings } from '../strings/index.ts';
import { Documents } from './Documents.tsx';

/** The site that links lead to. */
export const OriginContext = createContext('');

/** The links that are open, the latest first. `_createdAt` has only whole seconds. */
export const useOpenLinks = (): ShareLink[] | undefined =>
  useLiveQuery(
    `*[${isOpenLink}] | order(_createdAt desc, expiresAt desc)`,
    '*[_id in path("shareLink.**")]',
  );

const dateFormat = { dateStyle: 'medium', timeStyle: 'short', timeZone } as const;

/** An open link, to copy or to end. */
export function LinkCard({ link, isNew }: { link: ShareLink; isNew?: boolean }): ReactNode {
  const [t, toast, dates] = [useStrings(), useToast(), useDateTimeFormat(dateFormat)];
  const client = useClient({ apiVersion });
  const url = new URL(shareLinkPath(link), use(OriginContext)).href;
  const date = dates.format(new Date(link.expiresAt));

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(url);
      toast.push({ status: 'success', title: t('share.copied') });
    } catch {
      toast.push({ status: 'error', title: t('share.not-copied') });
    }
  }

  const end = () =>
    client.delete(link._id).then(
      () => toast.push({ status: 'success', title: t('share.ended') }),
      ({ message }: Error) =>
        toast.push({ status: 'error', title: t('share.failed', { message }) }),
    );

  return (
    <Card
      border
      radius={3}
      padding={3}
      tone={isNew ? 'positive' : 'default'}
      data-testid="share-link"
    >
      <Stack gap={3}>
        <Flex gap={2} wrap="wrap">
          <Box flex={1} style={{ minWidth: '12rem' }}>
            <TextInput
              readOnly
              fontSize={1}
              value={url}
              aria-label={t('share.url')}
              onFocus={(event) => event.currentTarget.select()}
            />
          </Box>
          <Button mode={isNew ? 'default' : 'ghost'} text={t('share.copy')} onClick={copy} />
          <Button mode="ghost" tone="critical" text={t('share.end')} onClick={end} />
        </Flex>
        <Text size={1} muted>
          {t(link.by ? 'share.until-by' : 'share.until', { date, by: link.by })}
        </Text>
        <Documents
          of={link.documents.map(({ draft, type }) => ({
            _id: getPublishedId(draft),
            _type: type,
          }))}
        />
      </Stack>
    </Card>
  );
}
