import { decodePath } from '@repo/core';
import { pathOf } from '@repo/site';
import { ChevronDownIcon } from '@sanity/icons/ChevronDown';
import { ChevronRightIcon } from '@sanity/icons/ChevronRight';
import { TransferIcon } from '@sanity/icons/Transfer';
import { Badge, Box, Button, Card, Flex, Stack, Text } from '@sanity/ui';
import { useState, type ReactNode } from 'react';
import { usePaneRouter } from 'sanity/structure';
import { useMove } from '../move/context.ts';
import { useStrings } from '../strings/index.ts';
import { isUnder, type Branch, type Page, type Version } from './pages.ts';

interface Shared {
  homeIds: string[];
  /** The page that is being edited. */
  open?: Page;
  startsOpen: boolean;
}

/** A page's path as people read it, or its slug if that gives none. */
export function shownPath(page: Version & { id?: string }, homeIds: string[] = []): string {
  const path = pathOf({ ...page, isHome: homeIds.includes(page.id ?? '') });
  return path ? decodePath(path) : page.slug;
}

/** In a card of its own, since a selected row's colours would leave it hard to read. */
function Label(props: { tone: 'primary' | 'caution'; children: string }): ReactNode {
  return (
    <Card radius="full" display="flex">
      <Badge paddingX={2} {...props} />
    </Card>
  );
}

function Row({ branch: { page, children }, ...shared }: Shared & { branch: Branch }): ReactNode {
  const t = useStrings();
  const { ChildLink } = usePaneRouter();
  const move = useMove();
  const [toggled, setToggled] = useState<boolean>();
  const { homeIds, open, startsOpen } = shared;
  const isExpanded = toggled ?? (startsOpen || isUnder(open?.slug ?? '', page.slug));
  const isSelected = open?.id === page.id;
  const title = page.title || t('tree.untitled');

  return (
    <Stack as="li" gap={1}>
      <Flex align="center" gap={1}>
        <Button
          icon={isExpanded ? ChevronDownIcon : ChevronRightIcon}
          mode="bleed"
          padding={1}
          style={{ visibility: children.length > 0 ? 'visible' : 'hidden' }}
          aria-label={t('tree.children', { title })}
          aria-expanded={isExpanded}
          onClick={() => setToggled(!isExpanded)}
        />
        <Card
          as={ChildLink}
          childId={page.id}
          data-as="a"
          __unstable_focusRing
          flex={1}
          padding={2}
          radius={2}
          selected={isSelected}
          aria-current={isSelected || undefined}
        >
          <Flex align="center" gap={2}>
            <Stack flex={1} gap={2}>
              <Text size={1} weight="medium" textOverflow="ellipsis">
                {title}
              </Text>
              <Text size={1} muted textOverflow="ellipsis">
                {shownPath(page, homeIds) || t('tree.noSlug')}
              </Text>
            </Stack>
            {homeIds.includes(page.id) && <Label tone="primary">{t('tree.home')}</Label>}
            {page.status !== 'published' && (
              <Label tone="caution">{t(`tree.${page.status}`)}</Label>
            )}
          </Flex>
        </Card>
        {move && (
          <Button
            icon={TransferIcon}
            mode="bleed"
            padding={2}
            title={t('move.action')}
            aria-label={t('tree.move', { title })}
            onClick={() => move({ id: page.id, type: page._type })}
          />
        )}
      </Flex>
      {isExpanded && children.length > 0 && (
        <Box paddingLeft={4}>
          <Branches branches={children} {...shared} />
        </Box>
      )}
    </Stack>
  );
}

export function Branches({ branches, ...shared }: Shared & { branches: Branch[] }): ReactNode {
  return (
    <Stack as="ul" gap={1}>
      {branches.map((branch) => (
        <Row key={branch.page.id} branch={branch} {...shared} />
      ))}
    </Stack>
  );
}
