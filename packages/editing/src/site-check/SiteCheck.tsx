import {
  checks,
  checkSite,
  groupType,
  keyOf,
  loadContent,
  loadFine,
  markFine,
  type Finding,
} from '@repo/content/check';
import { apiVersion } from '@repo/core';
import { Box, Button, Card, Container, Flex, Heading, Spinner, Stack, Text } from '@sanity/ui';
import { useToast } from '@sanity/ui/toast';
import { useEffect, useState, type ReactNode } from 'react';
import { definePlugin, useClient } from 'sanity';
import { useStrings } from '../strings/index.ts';
import { Findings } from './Findings.tsx';

interface Checked {
  all: Finding[];
  /** The keys of those that are marked as fine. */
  marked: string[];
  count: number;
}

type Result = Checked | { message: string };

function Report({ all, marked, count }: Checked): ReactNode {
  const [t, toast] = [useStrings(), useToast()];
  const client = useClient({ apiVersion });
  const [keys, setKeys] = useState(new Set(marked));
  const { findings = [], fine = [] } = Object.groupBy(all, (finding) =>
    keys.has(keyOf(finding)) ? 'fine' : 'findings',
  );
  function onMark(finding: Finding, isFine: boolean): void {
    const key = keyOf(finding);
    const one = new Set([key]);
    markFine(client, key, isFine).then(
      () => setKeys((old) => (isFine ? old.union(one) : old.difference(one))),
      ({ message }: Error) =>
        toast.push({ status: 'error', title: t('check.notMarked'), description: message }),
    );
  }

  const isClean = findings.length === 0;
  return (
    <>
      <Card tone={isClean ? 'positive' : 'caution'} padding={4} radius={3} role="status">
        <Stack gap={3}>
          <Text weight="semibold">
            {isClean ? t('check.clean') : t('check.found', { count: findings.length })}
          </Text>
          <Text size={1} muted>
            {t('check.read', { count })}
          </Text>
        </Stack>
      </Card>
      {checks.map((name) => (
        <Findings
          key={name}
          title={t(`check.${name}`)}
          findings={findings.filter(({ check }) => check === name)}
          onMark={onMark}
        />
      ))}
      {fine.length > 0 && (
        <Findings title={t('check.fine')} findings={fine} areFine onMark={onMark} />
      )}
    </>
  );
}

function SiteCheck({ siteUrl }: { siteUrl: string }): ReactNode {
  const t = useStrings();
  const client = useClient({ apiVersion });
  const [result, setResult] = useState<Result>();

  useEffect(() => {
    if (result) return;
    const request = new AbortController();
    Promise.all([loadContent(client, siteUrl, request.signal), loadFine(client, request.signal)])
      .then(async ([content, marked]) => ({
        all: await checkSite(content),
        marked,
        count: content.published.filter(({ _type }) => _type !== groupType).length,
      }))
      .catch((error: Error) => ({ message: error.message }))
      .then((result) => request.signal.aborted || setResult(result));
    return () => request.abort();
  }, [client, siteUrl, result]);

  return (
    <Card height="fill" overflow="auto" data-testid="site-check">
      <Container width={2}>
        <Stack gap={4} paddingX={4} paddingY={5}>
          <Flex align="center" gap={4} paddingBottom={2}>
            <Stack flex={1} gap={4}>
              <Heading as="h1" size={2}>
                {t('tool.Site check')}
              </Heading>
              <Text size={1} muted>
                {t('check.intro')}
              </Text>
            </Stack>
            <Button
              mode="ghost"
              text={t('check.again')}
              disabled={!result}
              onClick={() => setResult(undefined)}
            />
          </Flex>
          {!result ? (
            <Box padding={5} aria-label={t('check.running')} role="progressbar">
              <Spinner muted />
            </Box>
          ) : 'message' in result ? (
            <Card tone="critical" padding={4} radius={3} role="alert">
              <Text size={1}>{t('check.failed', result)}</Text>
            </Card>
          ) : (
            <Report {...result} />
          )}
        </Stack>
      </Container>
    </Card>
  );
}

/** A tool that lists broken links, missing texts and stale translations, each one click from its field. */
export const siteCheck = definePlugin<{ siteUrl: string }>(({ siteUrl }) => ({
  name: 'site-check',
  tools: [
    { name: 'site-check', title: 'Site check', component: () => <SiteCheck siteUrl={siteUrl} /> },
  ],
}));
