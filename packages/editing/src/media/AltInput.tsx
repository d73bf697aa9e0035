import { isObject } from '@repo/core/json';
import { Stack, Text } from '@sanity/ui';
import { useState, type ReactNode } from 'react';
import { useFormValue, type InputProps } from 'sanity';
import { Notice } from '../Notice.tsx';
import { useStrings } from '../strings/index.ts';
import { assetIdOf } from './replaced.ts';
import { useAsset } from './use-asset.ts';

function Default({ assetId }: { assetId: string }): ReactNode {
  const [t, text] = [useStrings(), useAsset(assetId)?.altText];
  if (!text) return null;
  return (
    <Text size={1} muted>
      {t('alt.default', { text })}
    </Text>
  );
}

/** An image's alternative text, with its default from Media, or a question if the image has changed. */
export function AltInput(props: InputProps): ReactNode {
  const t = useStrings();
  const image = useFormValue(props.path.slice(0, -1));
  const [assetId, text] = [assetIdOf(image), props.value];
  // The image for which the text was written.
  const [written, setWritten] = useState({ text, assetId });
  if (written.text !== text || (assetId && !written.assetId)) setWritten({ text, assetId });

  return (
    <Stack gap={3}>
      {props.renderDefault(props)}
      {assetId && !text && !(isObject(image) && image.decorative) && <Default assetId={assetId} />}
      {assetId && Boolean(text) && assetId !== written.assetId && (
        <Notice tone="caution" role="status" text={t('alt.changed')} />
      )}
    </Stack>
  );
}
