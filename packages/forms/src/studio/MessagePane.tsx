import { useLiveQuery } from '@repo/editing/live-query';
import { useStrings } from '@repo/editing/strings';
import { CheckmarkIcon } from '@sanity/icons/Checkmark';
import { EllipsisHorizontalIcon } from '@sanity/icons/EllipsisHorizontal';
import { EnvelopeIcon } from '@sanity/icons/Envelope';
import { TrashIcon } from '@sanity/icons/Trash';
import { UndoIcon } from '@sanity/icons/Undo';
import { Badge, Box, Button, Card, Container, Flex, Text } from '@sanity/ui';
import { Menu, MenuButton, MenuItem } from '@sanity/ui/menu';
import { useId, type ReactNode } from 'react';
import { LoadingBlock } from 'sanity';
import { submissions } from '../inbox-queries.ts';
import { useActions } from './actions.tsx';
import { mailto, replyAddress, type Message } from './message.ts';
import { MessageView } from './views.tsx';

const query = `*[${submissions} && _id == $id]`;

/** One message. The Studio's document pane would call it published, and look for its page. */
export function MessagePane({ options }: { options?: Record<string, unknown> }): ReactNode {
  const id = String(options?.id);
  // Until the next has loaded, the result is still that for the message before.
  const found = useLiveQuery<{ id: string; message: Message | null }>(
    `{ "id": $id, "message": ${query}[0] }`,
    query,
    { id },
  );
  const actions = useActions();
  const menuId = useId();
  const t = useStrings();
  if (found?.id !== id) return <LoadingBlock fill />;
  const { message } = found;
  if (!message) {
    return (
      <Box padding={5}>
        <Text size={1} align="center" muted>
          {t('inbox.gone')}
        </Text>
      </Box>
    );
  }

  const { handledAt } = message;
  const form = [message.form, message.aboutTitle].filter(Boolean).join(': ');
  const address = replyAddress(message);
  return (
    <Flex direction="column" height="fill">
      <Card borderBottom paddingX={4} paddingBottom={3} paddingTop={1} flex="none">
        <Flex align="center" gap={2} wrap="wrap">
          <Badge tone={handledAt ? 'default' : 'primary'} padding={2}>
            {t(handledAt ? 'inbox.handled' : 'inbox.new')}
          </Badge>
          <Box flex={1} />
          {address && (
            <Button
              as="a"
              href={mailto(address, form ? t('inbox.reply-subject', { form }) : '')}
              tone="primary"
              icon={EnvelopeIcon}
              text={t('inbox.reply')}
            />
          )}
          <Button
            mode="ghost"
            icon={handledAt ? UndoIcon : CheckmarkIcon}
            text={t(handledAt ? 'inbox.mark-new' : 'inbox.mark-handled')}
            onClick={() => actions.mark([id], !handledAt)}
          />
          <MenuButton
            id={menuId}
            popover={{ portal: true, placement: 'bottom-end' }}
            button={
              <Button
                mode="bleed"
                icon={EllipsisHorizontalIcon}
                aria-label={t('inbox.actions')}
                data-testid="action-menu-button"
              />
            }
            menu={
              <Menu>
                <MenuItem
                  tone="critical"
                  icon={TrashIcon}
                  text={t('inbox.delete')}
                  onClick={() => actions.remove([id])}
                />
              </Menu>
            }
          />
        </Flex>
      </Card>
      <Box flex={1} overflow="auto" data-testid="form-view">
        <Container width={1} paddingX={4} paddingY={5} sizing="border">
          <MessageView value={message} />
        </Container>
      </Box>
      {actions.dialog}
    </Flex>
  );
}
