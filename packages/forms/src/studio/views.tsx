import { useStrings } from '@repo/editing/strings';
import { timeZone } from '@repo/site';
import { Card, Stack, Text } from '@sanity/ui';
import type { ReactNode } from 'react';
import { useDateTimeFormat, type InputProps } from 'sanity';
import type { Message } from './message.ts';

const format = { dateStyle: 'medium', timeStyle: 'short', timeZone } as const;

/** When a message came, in the site's time zone. */
export function useReceived({ submittedAt = '' }: Partial<Message>): string {
  const formatter = useDateTimeFormat(format);
  return Date.parse(submittedAt) ? formatter.format(new Date(submittedAt)) : '';
}

/** A message as text to read, where the Studio's own form would cut each answer short. */
export function MessageView({ value = {} }: { value?: Partial<Message> }): ReactNode {
  const t = useStrings();
  const { form, aboutId, aboutTitle, page } = value;
  const facts = { received: useReceived(value), form, about: aboutTitle || aboutId, page };
  return (
    <Stack gap={5}>
      {value.answers?.map(({ label, value }, index) => (
        <Stack key={index} gap={3}>
          <Text size={1} weight="medium" muted>
            {label}
          </Text>
          <Text dir="auto" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
            {value}
          </Text>
        </Stack>
      ))}
      <Card borderTop paddingTop={4}>
        <Stack gap={3}>
          {Object.entries(facts).map(
            ([name, text]) =>
              text && (
                <Text key={name} size={1} style={{ overflowWrap: 'anywhere' }} muted>
                  {t(`inbox.${name}`)}: {text}
                </Text>
              ),
          )}
        </Stack>
      </Card>
    </Stack>
  );
}

function NoDestination(): ReactNode {
  const t = useStrings();
  return (
    <Card tone="caution" padding={4} radius={2} border>
      <Text size={1}>{t('inbox.no-destination')}</Text>
    </Card>
  );
}

/** Tells whoever edits a form that it cannot be sent. */
export function withWarning(props: InputProps): ReactNode {
  if (props.schemaType.name !== 'form') return props.renderDefault(props);
  return (
    <Stack gap={5}>
      <NoDestination />
      {props.renderDefault(props)}
    </Stack>
  );
}
