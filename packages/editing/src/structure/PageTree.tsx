import { defaultLocale, localeIds, locales } from '@repo/site';
import { SearchIcon } from '@sanity/icons/Search';
import { Box, Button, Flex, Spinner, Stack, Text, TextInput } from '@sanity/ui';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { Notice } from '../Notice.tsx';
import { useStrings } from '../strings/index.ts';
import { Branches, shownPath } from './Branches.tsx';
import { pagesOf, publishedIdOf, treeOf, type Page } from './pages.ts';
import { routeOf } from './types.ts';
import { useVersions } from './use-versions.ts';

/** A larger tree starts with its branches closed. */
const maxOpenPages = 40;

interface Props {
  options?: Record<string, unknown>;
  /** The document that is open beside the tree. */
  childItemId?: string;
}

/** A nested type's documents as a tree, one language at a time. */
export function PageTree({ options, childItemId = '' }: Props): ReactNode {
  const type = String(options?.type);
  const t = useStrings();
  const { found, isOffline } = useVersions(type);
  const [language, setLanguage] = useState<string>(defaultLocale);
  const [filter, setFilter] = useState('');

  const all = useMemo(() => pagesOf(found?.versions ?? []), [found]);
  const open = all.find(({ id }) => id === publishedIdOf({ _id: childItemId }));
  useEffect(() => {
    if (open) setLanguage(open.language);
  }, [open?.id, open?.language]);

  // A language that the site has dropped keeps its tab for as long as it has pages.
  const offered = routeOf(type)?.translated ? localeIds : [defaultLocale];
  const languages = [...new Set([...offered, ...all.map((page) => page.language)])];
  const homeIds = found?.homeIds ?? [];
  const words = filter.trim().toLowerCase();
  const matches = (page: Page) =>
    `${page.title} ${shownPath(page, homeIds)}`.toLowerCase().includes(words);
  const pages = all.filter((page) => page.language === language && matches(page));

  return (
    <Stack gap={3} paddingX={3} paddingBottom={3} paddingTop={1} data-testid="page-tree">
      {languages.length > 1 && (
        <Flex gap={1} wrap="wrap" role="tablist">
          {languages.map((id) => (
            <Button
              key={id}
              text={locales.find((locale) => locale.id === id)?.title ?? id}
              mode="bleed"
              padding={2}
              selected={id === language}
              role="tab"
              aria-selected={id === language}
              onClick={() => setLanguage(id)}
            />
          ))}
        </Flex>
      )}
      <TextInput
        icon={SearchIcon}
        fontSize={1}
        padding={2}
        radius={2}
        aria-label={t('tree.filter')}
        placeholder={t('tree.filter')}
        value={filter}
        onChange={(event) => setFilter(event.currentTarget.value)}
      />
      {isOffline && <Notice tone="caution" role="status" text={t('structure.offline')} />}
      {pages.length > 0 ? (
        <Branches
          branches={treeOf(pages, homeIds)}
          homeIds={homeIds}
          open={open}
          startsOpen={pages.length <= maxOpenPages || words !== ''}
        />
      ) : (
        <Box padding={5}>
          <Text align="center" muted size={1}>
            {found ? t(words ? 'tree.noMatch' : 'tree.empty') : <Spinner muted />}
          </Text>
        </Box>
      )}
    </Stack>
  );
}
