import { Stack } from '@sanity/ui';
import type { ReactNode } from 'react';
import { Preview, useSchema } from 'sanity';

/** Documents as the Studio's lists show them. */
export function Documents({ of }: { of: { _id: string; _type: string }[] }): ReactNode {
  const schema = useSchema();
  return (
    <Stack as="ul" style={{ maxHeight: '16rem', overflowY: 'auto' }}>
      {of.map(({ _id, _type }) => {
        const type = schema.get(_type);
        return <li key={_id}>{type && <Preview schemaType={type} value={{ _id, _type }} />}</li>;
      })}
    </Stack>
  );
}
