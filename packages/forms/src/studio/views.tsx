import { Card, Stack, Text } from '@sanity/ui';
import type { ReactNode } from 'react';
import type { InputProps, ObjectInputProps } from 'sanity';

interface Stored {
  submittedAt?: string;
  form?: string;
  page?: string;
  answers?: { label?: string; value?: string }[];
}

/** A submission as text to read, where the Studio's own form would cut each answer short. */
export function SubmissionView({ value }: ObjectInputProps): ReactNode {
  const { submittedAt = '', form, page, answers = [] }: Stored = value ?? {};
  return (
    <Stack gap={5}>
      {answers.map(({ label, value }, index) => (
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
        <Text size={1} muted>
          {[new Date(submittedAt).toLocaleString(), form, page].filter(Boolean).join(' · ')}
        </Text>
      </Card>
    </Stack>
  );
}

/** Tells whoever edits a form that it cannot be sent. */
export function withWarning(props: InputProps): ReactNode {
  if (props.schemaType.name !== 'form') return props.renderDefault(props);
  return (
    <Stack gap={5}>
      <Card tone="caution" padding={4} radius={2} border>
        <Text size={1}>
          Visitors cannot send this form: the site has no destination for it. Ask your developer to
          set up the inbox, mail or a webhook.
        </Text>
      </Card>
      {props.renderDefault(props)}
    </Stack>
  );
}
