import { keyOf, titleText, type Finding } from '@repo/content/check';
import { localeIds, settingsId } from '@repo/site';
import { Badge, Button, Card, Flex, Stack, Text } from '@sanity/ui';
import { useState, type ReactNode } from 'react';
import { useSchema } from 'sanity';
import { IntentLink } from 'sanity/router';
import { useStrings } from '../strings/index.ts';

const firstRows = 10;
const moreRows = 200;

/** As Sanity titles a field that has no title: `Main image` for `mainImage`. */
const inWords = (name: string) =>
  name
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/./, (first) => first.toUpperCase());

interface Marking {
  /** Whether the rows are those that were marked as fine. */
  areFine?: boolean;
  onMark(finding: Finding, isFine: boolean): void;
}

function Row({ finding, areFine, onMark }: Marking & { finding: Finding }): ReactNode {
  const { check, problem, detail, document, path, trail } = finding;
  const [t, schema] = [useStrings(), useSchema()];
  const { _id: id, _type: type } = document;
  const titleOf = (name: string) => schema.get(name)?.title ?? inWords(name);
  const language = document.language ?? localeIds.find((locale) => settingsId(locale) === id);
  const steps = trail.map(({ name, position }) => [titleOf(name), position].join(' ').trim());

  return (
    <Card as="li" borderTop padding={1}>
      <Flex align="center" gap={1} paddingRight={2}>
        <Card
          flex={1}
          as={IntentLink}
          intent="edit"
          params={{ id, type, ...(path && { path }) }}
          data-as="a"
          __unstable_focusRing
          padding={3}
          radius={2}
        >
          <Flex align="center" gap={3}>
            <Stack flex={1} gap={3} style={{ overflowWrap: 'anywhere' }}>
              <Text size={1} weight="medium">
                {[titleText(document).trim() || t('tree.untitled'), ...steps].join(' › ')}
              </Text>
              <Text size={1} muted>
                {t(`check.${check}.${problem}`, { detail })}
              </Text>
            </Stack>
            <Badge paddingX={2}>{titleOf(type)}</Badge>
            {localeIds.length > 1 && typeof language === 'string' && (
              <Badge paddingX={2}>{language.toUpperCase()}</Badge>
            )}
          </Flex>
        </Card>
        <Button
          mode="ghost"
          padding={2}
          text={t(areFine ? 'check.unmark' : 'check.mark')}
          onClick={() => onMark(finding, !areFine)}
        />
      </Flex>
    </Card>
  );
}

type Props = Marking & { title: string; findings: Finding[] };

/** What one check has found. Each row opens its field. */
export function Findings({ title, findings, ...marking }: Props): ReactNode {
  const t = useStrings();
  const [limit, setLimit] = useState(firstRows);
  const rest = findings.length - limit;
  return (
    <Card as="section" aria-label={title} border radius={3} overflow="hidden">
      <Flex align="center" justify="space-between" gap={3} paddingX={4} paddingY={3}>
        <Text as="h2" size={1} weight="semibold">
          {title}
        </Text>
        <Badge paddingX={2} tone={findings.length > 0 && !marking.areFine ? 'caution' : 'positive'}>
          {findings.length}
        </Badge>
      </Flex>
      <Stack as="ul">
        {findings.slice(0, limit).map((finding) => (
          <Row key={keyOf(finding)} finding={finding} {...marking} />
        ))}
      </Stack>
      {rest > 0 && (
        <Card borderTop padding={2}>
          <Button
            mode="bleed"
            width="fill"
            text={t('check.more', { rest })}
            onClick={() => setLimit(limit + moreRows)}
          />
        </Card>
      )}
    </Card>
  );
}
