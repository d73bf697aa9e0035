import { useStrings } from '@repo/editing/strings';
import { Card, Checkbox, Flex, Stack, Text } from '@sanity/ui';
import type { ReactNode } from 'react';
import { usePaneRouter } from 'sanity/structure';
import type { Message } from './message.ts';
import { useReceived } from './views.tsx';

interface Props {
  message: Message;
  isTicked: boolean;
  toggle(id: string): void;
}

export function MessageRow({ message, isTicked, toggle }: Props): ReactNode {
  const { _id, summary, form, aboutTitle, handledAt } = message;
  const { ChildLink, routerPanesState, groupIndex } = usePaneRouter();
  const t = useStrings();
  const title = summary || form || t('inbox.message');
  const facts = [useReceived(message), aboutTitle, form, handledAt && t('inbox.handled')];
  return (
    <Flex as="li" align="center" gap={1}>
      <Flex as="label" padding={2}>
        <Checkbox
          aria-label={t('inbox.select', { title })}
          checked={isTicked}
          onChange={() => toggle(_id)}
        />
      </Flex>
      <Card
        as={ChildLink}
        {...{ childId: _id }}
        data-as="a"
        selected={routerPanesState[groupIndex + 1]?.[0]?.id === _id}
        flex={1}
        paddingX={2}
        paddingY={3}
        radius={2}
      >
        <Stack gap={2}>
          <Text size={1} weight={handledAt ? 'regular' : 'semibold'} textOverflow="ellipsis">
            <bdi>{title}</bdi>
          </Text>
          <Text size={1} textOverflow="ellipsis" muted>
            {facts.filter(Boolean).join(' · ')}
          </Text>
        </Stack>
      </Card>
    </Flex>
  );
}
