// What the dialogs and the review say about a set.
import { apiVersion, decodePath, type Routable } from '@repo/core';
import { pathOf } from '@repo/site';
import {
  entryOf,
  largestSet,
  problemsOf,
  readFor,
  referencesIn,
  isBinding,
} from '@repo/site/publish';
import type { SanityDocument } from '@sanity/client';
import { Card, Stack, Text, type CardTone } from '@sanity/ui';
import type { ReactNode } from 'react';
import { getPublishedId, useClient } from 'sanity';
import { useStrings } from '../strings/index.ts';
import type { Item, Review } from './review.ts';
import { useResult } from './use-review.ts';
import { useWords } from './words.ts';

export function Note({ tone, lines }: { tone: CardTone; lines: string[] }): ReactNode {
  if (lines.length === 0) return null;
  return (
    <Card role={tone === 'critical' ? 'alert' : 'note'} tone={tone} padding={3} radius={2} border>
      <Stack gap={3}>
        {lines.map((line, index) => (
          <Text key={index} size={1} style={{ overflowWrap: 'anywhere' }}>
            {line}
          </Text>
        ))}
      </Stack>
    </Card>
  );
}

const readable = (document?: Routable) => decodePath(pathOf(document) ?? '');

/** What a set takes along, what is wrong with it, and which guarded pages it opens. */
export function SetNotes({ review: { items, isTooLarge } }: { review: Review }): ReactNode {
  const [t, words] = [useStrings(), useWords()];
  const needed = (item: Item) =>
    item.neededBy ? t('set.needed', { name: words.name(item), by: words.name(item.neededBy) }) : [];
  const faults = (item: Item) =>
    words.faults(item).map((fault) => t('set.fault', { name: words.name(item), fault }));
  const opens = ({ opens, draft }: Item) =>
    opens ? t('guarded.opens', { from: readable(opens), to: readable(draft) }) : [];
  return (
    <>
      <Note tone="primary" lines={items.flatMap(needed)} />
      <Note
        tone="critical"
        lines={isTooLarge ? [t('set.too-large', { limit: largestSet })] : items.flatMap(faults)}
      />
      <Note tone="critical" lines={items.flatMap(opens)} />
    </>
  );
}

export interface Ending {
  /** Those of the documents that are a home page, and so cannot end. */
  homes: SanityDocument[];
  /** The other documents that refer to them. */
  linking: SanityDocument[];
}

/** What it would mean to unpublish these. Undefined until that is known. */
export function useEnding(ids: string[]): Ending | undefined {
  const client = useClient({ apiVersion });
  const { result, isCurrent } = useResult(ids.join(), async () => {
    const stored = await readFor(client, 'unpublish', ids);
    const homes = problemsOf('unpublish', ids, stored).flatMap(
      ({ id }) => entryOf(stored, id).published ?? [],
    );
    const linking = [...stored.values()].filter(
      (document) =>
        !ids.includes(getPublishedId(document._id)) &&
        referencesIn(document).some(
          ({ reference }) => ids.includes(reference._ref) && isBinding(reference),
        ),
    );
    return { homes, linking };
  });
  return isCurrent ? result : undefined;
}

export function EndingNotes({ ending: { homes, linking } }: { ending: Ending }): ReactNode {
  const [t, words] = [useStrings(), useWords()];
  if (homes.length > 0)
    return <Note tone="critical" lines={[t('end.home', { names: words.list(homes) })]} />;
  return (
    <Note
      tone="caution"
      lines={linking.length > 0 ? [t('end.linking', { names: words.list(linking) })] : []}
    />
  );
}
