import { ancestorsOf, apiVersion, slugify } from '@repo/core';
import { isRoutedType, slugProblem } from '@repo/site';
import { ClientError } from '@sanity/client';
import { Button, Card, Checkbox, Dialog, Flex, Spinner, Stack, Text, TextInput } from '@sanity/ui';
import { useToast } from '@sanity/ui/toast';
import { useState, type ReactNode } from 'react';
import { useClient, useSchema } from 'sanity';
import { isPublicDataset } from '../documents/guarded.ts';
import { useLiveQuery } from '../live-query.ts';
import { Notice } from '../Notice.tsx';
import { useStrings } from '../strings/index.ts';
import { shownPath } from '../structure/Branches.tsx';
import { isUnder, pagesOf, publishedIdOf, type Version } from '../structure/pages.ts';
import { useVersions, versionsQuery } from '../structure/use-versions.ts';
import { replacedRedirects, unpublishedAbove, type Redirect } from './cautions.ts';
import { Changes } from './Changes.tsx';
import { commitMove } from './commit.ts';
import type { Moving } from './context.ts';
import { ParentSelect } from './ParentSelect.tsx';
import { guardsOf, isSameMove, planMove, slugsOf } from './plan.ts';

type Props = Moving & { siteUrl: string; onClose(): void };

const redirectsQuery = '*[_type == "redirect" && _id in path("*")]';

function Labelled({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <Stack as="label" gap={3}>
      <Text size={1} weight="medium">
        {label}
      </Text>
      {children}
    </Stack>
  );
}

export function MoveDialog({ id, type, siteUrl, onClose }: Props): ReactNode {
  const [t, toast, schema] = [useStrings(), useToast(), useSchema()];
  const client = useClient({ apiVersion });
  const { found, isOffline } = useVersions(type);
  const redirects = useLiveQuery<Redirect[]>(`${redirectsQuery}{ from, to }`, redirectsQuery);
  const [typed, setTyped] = useState<{ parent?: string; name?: string }>({});
  const [outcome, setOutcome] = useState<{ isBusy?: boolean; error?: string }>({});
  const [mayOpen, setMayOpen] = useState(false);

  const versions = found?.versions ?? [];
  const pages = pagesOf(versions);
  const { slug = '', language } = pages.find((page) => page.id === id) ?? {};
  const { parent = ancestorsOf(slug).at(-1) ?? '', name = slug.split('/').at(-1) ?? '' } = typed;
  const tops = slugsOf(versions, id);
  const parents = pages
    .filter((page) => page.language === language && page.id !== id && page.slug)
    .filter((page) => !tops.some((top) => isUnder(page.slug, top)))
    .sort((a, b) => a.slug.localeCompare(b.slug));

  const to = parent ? `${parent}/${slugify(name)}` : slugify(name);
  const planOf = (versions: Version[]) =>
    planMove(versions, id, to, (slug) => isRoutedType(type) && !slugProblem(type, slug, language));
  const { steps, problem } = planOf(versions);
  const count = new Set(steps.map(({ version }) => publishedIdOf(version))).size;
  const { leaves, enters } = guardsOf(steps);
  const cautions = [
    ...unpublishedAbove(versions, to, language).map((page) =>
      t('move.unpublishedParent', {
        title: page.title || t('tree.untitled'),
        path: shownPath(page),
      }),
    ),
    ...replacedRedirects(steps, redirects ?? [], siteUrl).map(({ from, to }) =>
      t('move.replaces', { from, to }),
    ),
  ];
  const error =
    (isOffline && t('structure.offline')) ||
    (found && problem && t(`move.problem.${problem.kind}`, { ...problem })) ||
    outcome.error;

  async function confirm(): Promise<void> {
    setOutcome({ isBusy: true });
    try {
      // What is shown may be a second old, and only what was shown may move.
      const now = planOf(
        await client.fetch(versionsQuery(schema, type), {}, { perspective: 'raw' }),
      );
      if (!isSameMove(now.steps, steps)) return setOutcome({ error: t('move.changed') });
      if (enters && (await isPublicDataset(client))) {
        return setOutcome({ error: t('guarded.public-dataset') });
      }
      await commitMove(client, now.steps, siteUrl);
      toast.push({ status: 'success', title: t('move.done', { count }) });
      onClose();
    } catch (error) {
      const isConflict = error instanceof ClientError && error.statusCode === 409;
      const message = error instanceof Error ? error.message : String(error);
      setOutcome({ error: t(isConflict ? 'move.changed' : 'move.failed', { message }) });
    }
  }

  const footer = (
    <Flex justify="flex-end" gap={2} padding={3}>
      <Button mode="bleed" text={t('move.cancel')} onClick={onClose} />
      <Button
        tone="primary"
        text={count > 0 ? t('move.confirmCount', { count }) : t('move.confirm')}
        disabled={count === 0 || !redirects || outcome.isBusy || (leaves && !mayOpen)}
        onClick={confirm}
      />
    </Flex>
  );

  return (
    <Dialog id="move-page" header={t('move.title')} width={1} footer={footer} onClose={onClose}>
      <Stack gap={4} padding={4}>
        {found ? (
          <>
            <Labelled label={t('parent.label')}>
              <ParentSelect
                parents={parents}
                value={parent}
                onChange={(parent) => setTyped({ ...typed, parent })}
              />
            </Labelled>
            <Labelled label={t('move.name')}>
              <TextInput
                fontSize={1}
                value={name}
                onChange={(event) => setTyped({ ...typed, name: event.currentTarget.value })}
              />
            </Labelled>
          </>
        ) : (
          <Spinner muted />
        )}
        {count > 0 && <Changes steps={steps} />}
        {count > 0 && cautions.length > 0 && (
          <Card tone="caution" padding={3} radius={2} role="status">
            <Stack gap={4} style={{ overflowWrap: 'anywhere' }}>
              {cautions.map((text, index) => (
                <Text key={index} size={1}>
                  {text}
                </Text>
              ))}
            </Stack>
          </Card>
        )}
        {leaves && (
          <Card tone="caution" padding={3} radius={2}>
            <Flex as="label" align="center" gap={3}>
              <Checkbox checked={mayOpen} onChange={() => setMayOpen(!mayOpen)} />
              <Text size={1}>{t('guarded.moves-out')}</Text>
            </Flex>
          </Card>
        )}
        {error && <Notice tone="critical" role="alert" text={error} />}
        <Text size={1} muted>
          {t('move.hint')}
        </Text>
      </Stack>
    </Dialog>
  );
}
