import { apiVersion } from '@repo/core';
import type { ListenEvent } from '@sanity/client';
import { useEffect, useState, type ReactNode } from 'react';
import { definePlugin, useClient, useCurrentUser, type ActiveToolLayoutProps } from 'sanity';
import { media } from 'sanity-plugin-media';
import { keepTrying } from '../documents/keep-trying.ts';
import { AltInput } from './AltInput.tsx';
import { ReplacedDialog } from './ReplacedDialog.tsx';
import { replacedIn, type Replaced, type Stored } from './replaced.ts';

const content = '*[!string::startsWith(_type, "sanity.")]';

/** The plugin tells nobody of a Replace, so this watches what the editor writes while it is open. */
function AfterReplace(): ReactNode {
  const [client, userId] = [useClient({ apiVersion }), useCurrentUser()?.id];
  const [waiting, setWaiting] = useState<Replaced[]>([]);
  useEffect(() => {
    const subscription = client
      .listen<Stored>(content, {}, { includePreviousRevision: true, includeMutations: false })
      .pipe(keepTrying<ListenEvent<Stored> | undefined>(() => undefined))
      .subscribe((event) => {
        if (event?.type !== 'mutation' || event.identity !== userId || !event.result) return;
        const found = replacedIn(event.previous, event.result);
        if (found.length > 0) setWaiting((all) => [...all, ...found]);
      });
    return () => subscription.unsubscribe();
  }, [client, userId]);

  const assetId = waiting[0]?.assetId;
  if (!assetId) return null;
  return (
    <ReplacedDialog
      key={assetId}
      assetId={assetId}
      replaced={waiting.filter((each) => each.assetId === assetId)}
      onClose={() => setWaiting((all) => all.filter((each) => each.assetId !== assetId))}
    />
  );
}

function ToolLayout(props: ActiveToolLayoutProps): ReactNode {
  return (
    <>
      {props.renderDefault(props)}
      {props.activeTool.name === 'media' && <AfterReplace />}
    </>
  );
}

/** `sanity-plugin-media`, with what keeps alternative texts right. */
export const mediaBrowser = definePlugin(() => ({
  name: 'media-browser',
  plugins: [media()],
  studio: { components: { activeToolLayout: ToolLayout } },
  form: {
    components: {
      input: (props) =>
        props.path.at(-1) === 'alt' ? <AltInput {...props} /> : props.renderDefault(props),
    },
  },
}));
