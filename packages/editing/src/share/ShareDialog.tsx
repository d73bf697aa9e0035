import { apiVersion } from '@repo/core';
import { isExpiredLink, newShareLink } from '@repo/preview/share-link';
import { largestSet } from '@repo/site/publish';
import { Box, Button, Dialog, Flex, Select, Spinner, Stack, Text } from '@sanity/ui';
import { useEffect, useState, type ReactNode } from 'react';
import { getPublishedId, useClient, useCurrentUser } from 'sanity';
import { Notice } from '../Notice.tsx';
import type { SetDialogProps } from '../publish/context.ts';
import { useStrings } from '../strings/index.ts';
import { Documents } from './Documents.tsx';
import { LinkCard, useOpenLinks } from './Links.tsx';
import { planShare, type Plan } from './plan.ts';

const durations = [1, 7, 30, 90];

/** Makes a link to the drafts of these documents, and lists the open links to any of them. */
export function ShareDialog({ ids, onClose }: SetDialogProps): ReactNode {
  const [t, user, client] = [useStrings(), useCurrentUser(), useClient({ apiVersion })];
  const [plan, setPlan] = useState<Plan>();
  const [days, setDays] = useState(7);
  const [outcome, setOutcome] = useState<{ isBusy?: boolean; made?: string; error?: Error }>({});
  const links = useOpenLinks()?.filter(({ documents }) =>
    documents.some(({ draft }) => ids.includes(getPublishedId(draft))),
  );

  const key = ids.join();
  useEffect(() => {
    planShare(client, key.split(',')).then(setPlan, (error) => setOutcome({ error }));
  }, [client, key]);

  const documents = plan ? [...plan.chosen, ...plan.needed] : [];
  const isTooLarge = documents.length > largestSet;

  function create(): void {
    const link = newShareLink(documents, { days, path: plan?.path, by: user?.name });
    setOutcome({ isBusy: true });
    client.mutate([{ delete: { query: `*[${isExpiredLink}]` } }, { create: link }]).then(
      () => setOutcome({ made: link._id }),
      (error) => setOutcome({ error }),
    );
  }

  return (
    <Dialog id="share" header={t('share.title')} width={1} onClose={onClose}>
      <Stack gap={4} padding={4}>
        <Text size={1}>{t('share.intro')}</Text>
        {plan ? <Documents of={plan.chosen} /> : !outcome.error && <Spinner muted />}
        {!!plan?.needed.length && (
          <Stack gap={2}>
            <Text size={1}>{t('share.needed')}</Text>
            <Documents of={plan.needed} />
          </Stack>
        )}
        {plan?.isShown === false && (
          <Notice tone="caution" role="alert" text={t('share.no-page')} />
        )}
        {isTooLarge && (
          <Notice tone="critical" role="alert" text={t('share.too-many', { count: largestSet })} />
        )}
        {outcome.error && (
          <Notice
            tone="critical"
            role="alert"
            text={t('share.failed', { message: outcome.error.message })}
          />
        )}
        <Flex align="center" justify="space-between" gap={3} wrap="wrap">
          <Flex as="label" align="center" gap={3}>
            <Text size={1} weight="medium">
              {t('share.lasts')}
            </Text>
            <Box>
              <Select
                fontSize={1}
                value={days}
                onChange={(event) => setDays(Number(event.currentTarget.value))}
              >
                {durations.map((count) => (
                  <option key={count} value={count}>
                    {count === 7 ? t('share.week') : t('share.days', { count })}
                  </option>
                ))}
              </Select>
            </Box>
          </Flex>
          <Button
            mode={outcome.made ? 'ghost' : 'default'}
            tone="primary"
            text={t('share.create')}
            disabled={documents.length === 0 || isTooLarge || outcome.isBusy}
            onClick={create}
          />
        </Flex>
        {!!links?.length && (
          <Stack gap={3} paddingTop={2}>
            <Text as="h2" size={1} weight="medium">
              {t('share.open')}
            </Text>
            {links.map((link) => (
              <LinkCard key={link._id} link={link} isNew={link._id === outcome.made} />
            ))}
          </Stack>
        )}
      </Stack>
    </Dialog>
  );
}
