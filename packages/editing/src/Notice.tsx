import { Card, Text, type CardTone } from '@sanity/ui';
import type { ReactNode } from 'react';

interface Props {
  tone: CardTone;
  role: 'status' | 'alert';
  text: string;
}

/** A message in a tinted box. */
export function Notice({ text, ...card }: Props): ReactNode {
  return (
    <Card padding={3} radius={2} {...card}>
      <Text size={1}>{text}</Text>
    </Card>
  );
}
