import { decodePath } from '@repo/core';
import type { Showing } from '@repo/site/publish';
import { Badge, Box, Card, Checkbox, Flex, Stack, Text } from '@sanity/ui';
import { useMemo, type ReactNode } from 'react';
import { Preview, useSchema, type SchemaType } from 'sanity';
import { usePaneRouter } from 'sanity/structure';
import { useStrings } from '../strings/index.ts';
import { changesIn, type Change } from './changes.ts';
import { Note } from './Notes.tsx';
import type { Item } from './review.ts';
import { useWords } from './words.ts';

const shown = 6;
const drafts = ['drafts'];

function Line({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text size={1} muted style={{ overflowWrap: 'anywhere' }}>
      {children}
    </Text>
  );
}

function Changes({ changes }: { changes: Change[] }): ReactNode {
  const t = useStrings();
  return (
    <>
      {changes.length === 0 && <Line>{t('review.same')}</Line>}
      {changes.slice(0, shown).map(({ place, kind, before, after }, index) => (
        <Line key={index}>
          <strong>{place.join(' › ')}</strong>
          {before && after ? ':' : ` ${t(`review.${kind}`)}`} {before && <del>{before}</del>}
          {before && after && ' → '}
          {after && <ins style={{ textDecoration: 'none' }}>{after}</ins>}
        </Line>
      ))}
      {changes.length > shown && (
        <Line>{t('warning.more', { count: changes.length - shown })}</Line>
      )}
    </>
  );
}

function Details({
  item,
  type,
  showing,
}: {
  item: Item;
  type: SchemaType;
  showing?: Showing;
}): ReactNode {
  const [t, words] = [useStrings(), useWords()];
  const { draft, published, neededBy, schedule } = item;
  const faults = words.faults(item);
  const paths = showing?.paths.map(decodePath) ?? [];
  const more = paths.length > shown ? ` ${t('warning.more', { count: paths.length - shown })}` : '';
  const where = showing?.everywhere ? 'everywhere' : paths.length > 0 ? 'pages' : 'nowhere';
  return (
    <Stack gap={3} padding={2} paddingTop={1}>
      <Flex gap={2} wrap="wrap">
        <Badge>{type.title}</Badge>
        <Badge tone="primary">{t(published ? 'review.edited' : 'review.new')}</Badge>
        <Badge tone={faults[0] ? 'critical' : 'positive'}>
          {t(faults[0] ? 'review.invalid' : 'review.valid')}
        </Badge>
        {schedule?.publishAt && <Badge tone="caution">{t('review.scheduled')}</Badge>}
      </Flex>
      {neededBy && (
        <Text size={1} weight="medium">
          {t('review.needed', { by: words.name(neededBy) })}
        </Text>
      )}
      <Note tone="critical" lines={faults} />
      {published && <Changes changes={changesIn(published, draft, type)} />}
      {showing && (
        <Line>{t(`review.${where}`, { paths: paths.slice(0, shown).join(', ') + more })}</Line>
      )}
    </Stack>
  );
}

interface Props {
  id: string;
  type: string;
  /** Undefined until it has been checked. */
  item?: Item;
  showing?: Showing;
  isTicked: boolean;
  onToggle(): void;
}

export function ReviewRow({ id, type, item, showing, isTicked, onToggle }: Props): ReactNode {
  const { ChildLink, routerPanesState, groupIndex } = usePaneRouter();
  const schemaType = useSchema().get(type);
  const value = useMemo(() => ({ _id: id }), [id]);
  const words = useWords();
  if (!schemaType) return null;
  const isNeeded = !isTicked && Boolean(item?.neededBy);
  return (
    <Card as="li" tone={isTicked || isNeeded ? 'primary' : 'default'} padding={1} radius={2} border>
      <Flex align="flex-start">
        <Flex as="label" padding={3} paddingTop={4}>
          <Checkbox
            aria-label={item ? words.name(item) : id}
            checked={isTicked}
            indeterminate={isNeeded}
            onChange={onToggle}
          />
        </Flex>
        <Box flex={1}>
          <Card
            as={ChildLink}
            {...{ childId: id, childParameters: { type } }}
            data-as="a"
            pressed={routerPanesState[groupIndex + 1]?.[0]?.id === id}
            tone="inherit"
            radius={2}
          >
            <Preview layout="default" {...{ schemaType, value }} perspectiveStack={drafts} />
          </Card>
          {item?.draft && <Details {...{ item, showing }} type={schemaType} />}
        </Box>
      </Flex>
    </Card>
  );
}
