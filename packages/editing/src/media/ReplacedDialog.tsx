import { titleText } from '@repo/content/check';
import { apiVersion } from '@repo/core';
import { Button, Dialog, Flex, Stack, Text, TextInput } from '@sanity/ui';
import { useState, type ReactNode } from 'react';
import { useClient } from 'sanity';
import { Notice } from '../Notice.tsx';
import { useStrings } from '../strings/index.ts';
import { questionOf, rewordings, type Replaced } from './replaced.ts';
import { useAsset } from './use-asset.ts';

interface Props {
  /** All have the same new image. */
  replaced: Replaced[];
  assetId: string;
  onClose(): void;
}

/** Asks whether the texts of a replaced image are still right. */
export function ReplacedDialog({ replaced, assetId, onClose }: Props): ReactNode {
  const [t, asset] = [useStrings(), useAsset(assetId)];
  const client = useClient({ apiVersion });
  const [typed, setTyped] = useState<Record<string, string>>({});
  const [message, setMessage] = useState<string>();
  const questions = new Map(replaced.map((each) => [questionOf(each), each]));
  const patches = rewordings(replaced, typed);

  const save = () =>
    client
      .mutate(patches, { returnDocuments: false })
      .then(onClose, (error: Error) => setMessage(error.message));
  const footer = (
    <Flex justify="flex-end" gap={2} padding={3}>
      <Button mode="bleed" text={t('alt.keep')} onClick={onClose} />
      <Button tone="primary" text={t('alt.save')} disabled={patches.length === 0} onClick={save} />
    </Flex>
  );

  return (
    <Dialog id="replaced" header={t('alt.question')} width={1} footer={footer} onClose={onClose}>
      <Stack gap={4} padding={4}>
        <Flex align="center" gap={4}>
          {asset && <img src={`${asset.url}?w=240&h=240&fit=max`} alt="" width={120} />}
          <Text size={1} muted>
            {t('alt.intro')}
          </Text>
        </Flex>
        {[...questions].map(([key, { document, alt }]) => (
          <Stack as="label" key={key} gap={3}>
            <Text size={1} weight="medium">
              {titleText(document).trim() || t('tree.untitled')}
            </Text>
            <TextInput
              fontSize={1}
              value={typed[key] ?? alt}
              placeholder={asset?.altText ?? undefined}
              onChange={(event) => setTyped({ ...typed, [key]: event.currentTarget.value })}
            />
          </Stack>
        ))}
        {message && <Notice tone="critical" role="alert" text={t('alt.failed', { message })} />}
      </Stack>
    </Dialog>
  );
}
