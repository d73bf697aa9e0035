import { useStrings } from '@repo/editing/strings';
import { CheckmarkIcon } from '@sanity/icons/Checkmark';
import { DownloadIcon } from '@sanity/icons/Download';
import { SearchIcon } from '@sanity/icons/Search';
import { TrashIcon } from '@sanity/icons/Trash';
import { UndoIcon } from '@sanity/icons/Undo';
import { Box, Button, Card, Checkbox, Flex, Stack, Text, TextInput } from '@sanity/ui';
import { useState, type ReactNode } from 'react';
import { LoadingBlock } from 'sanity';
import { useActions } from './actions.tsx';
import type { Message } from './message.ts';
import { MessageRow } from './MessageRow.tsx';
import { useMessages } from './use-messages.ts';

const pageSize = 50;

const folders = {
  new: ({ handledAt }: Message) => !handledAt,
  handled: ({ handledAt }: Message) => Boolean(handledAt),
  all: () => true,
};
type Folder = keyof typeof folders;

export function InboxPane(): ReactNode {
  const [folder, setFolder] = useState<Folder>('new');
  const [search, setSearch] = useState('');
  const [limit, setLimit] = useState(pageSize);
  const [ticked, setTicked] = useState(new Set<string>());
  const actions = useActions(() => setTicked(new Set()));
  const messages = useMessages(search);
  const t = useStrings();
  if (!messages) return <LoadingBlock fill />;

  const listed = messages.filter(folders[folder]);
  // Only what is in the list, so that no action reaches a message that a search has hidden.
  const chosen = listed.filter(({ _id }) => ticked.has(_id));
  const [listedIds, ids] = [listed.map(({ _id }) => _id), chosen.map(({ _id }) => _id)];
  const hasNew = chosen.some(folders.new);
  const exported = ids.length > 0 ? ids : listedIds;
  const which = ids.length > 0 ? 'selected' : search.trim() ? 'found' : folder;
  const toggle = (id: string) => setTicked((old) => old.symmetricDifference(new Set([id])));
  const small = { mode: 'bleed', padding: 2, gap: 2 } as const;

  return (
    <Flex direction="column" height="fill">
      <Stack gap={2} paddingX={3} paddingBottom={2} flex="none">
        <TextInput
          icon={SearchIcon}
          fontSize={1}
          radius={2}
          aria-label={t('inbox.search')}
          placeholder={t('inbox.search')}
          value={search}
          onChange={({ currentTarget }) => setSearch(currentTarget.value)}
        />
        <Flex gap={1} wrap="wrap">
          {(['new', 'handled', 'all'] as const).map((name) => (
            <Button
              key={name}
              {...small}
              text={`${t(`inbox.${name}`)} (${messages.filter(folders[name]).length})`}
              selected={name === folder}
              aria-pressed={name === folder}
              onClick={() => {
                setFolder(name);
                setLimit(pageSize);
                setTicked(new Set());
              }}
            />
          ))}
          <Box flex={1} />
          <Button
            {...small}
            icon={DownloadIcon}
            text={t(`inbox.export-${which}`, { count: exported.length })}
            disabled={listed.length === 0}
            onClick={() => actions.download(exported)}
          />
        </Flex>
      </Stack>

      <Card borderTop borderBottom paddingX={3} paddingY={1} flex="none">
        <Flex align="center" gap={1} wrap="wrap">
          <Flex as="label" align="center" gap={3} padding={2} flex="auto">
            <Checkbox
              aria-label={t('inbox.select-all')}
              checked={ids.length > 0 && ids.length === listed.length}
              indeterminate={ids.length > 0 && ids.length < listed.length}
              disabled={listed.length === 0}
              onChange={() => setTicked(new Set(ids.length < listed.length ? listedIds : []))}
            />
            <Text size={1} muted>
              {ids.length > 0 ? t('inbox.selected', { count: ids.length }) : t('inbox.select-all')}
            </Text>
          </Flex>
          {ids.length > 0 && (
            <>
              <Button
                {...small}
                icon={hasNew ? CheckmarkIcon : UndoIcon}
                text={t(hasNew ? 'inbox.mark-handled' : 'inbox.mark-new')}
                onClick={() => actions.mark(ids, hasNew)}
              />
              <Button
                {...small}
                tone="critical"
                icon={TrashIcon}
                text={t('inbox.delete')}
                onClick={() => actions.remove(ids)}
              />
            </>
          )}
        </Flex>
      </Card>

      <Box flex={1} overflow="auto" paddingX={3} paddingY={2}>
        <Stack as="ul" gap={1}>
          {listed.slice(0, limit).map((message) => (
            <MessageRow
              key={message._id}
              isTicked={ticked.has(message._id)}
              {...{ message, toggle }}
            />
          ))}
        </Stack>
        <Stack padding={3}>
          {listed.length === 0 && (
            <Text size={1} align="center" muted>
              {t('inbox.none')}
            </Text>
          )}
          {listed.length > limit && (
            <Button mode="ghost" text={t('inbox.more')} onClick={() => setLimit(limit * 2)} />
          )}
        </Stack>
      </Box>
      {actions.dialog}
    </Flex>
  );
}
