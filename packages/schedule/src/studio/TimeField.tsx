import { Card, Stack, Text, TextInput } from '@sanity/ui';
import { useId, type ReactNode } from 'react';

interface Props {
  label: string;
  note: string;
  isWrong: boolean;
  disabled: boolean;
  value: string;
  onChange(value: string): void;
}

export function TimeField({ label, note, isWrong, disabled, value, onChange }: Props): ReactNode {
  const id = useId();
  return (
    <Stack gap={3}>
      <Text as="label" htmlFor={id} size={1} weight="medium">
        {label}
      </Text>
      <TextInput
        {...{ id, disabled, value }}
        // The input takes this type, though @sanity/ui does not list it.
        type={'datetime-local' as 'date'}
        max="9999-12-31T23:59"
        aria-describedby={`${id}-note`}
        onChange={({ currentTarget }) => onChange(currentTarget.value)}
      />
      <Card tone={isWrong ? 'critical' : 'inherit'} style={{ background: 'none' }}>
        <Text id={`${id}-note`} size={1} muted>
          {note}
        </Text>
      </Card>
    </Stack>
  );
}
