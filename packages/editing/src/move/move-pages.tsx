import { TransferIcon } from '@sanity/icons/Transfer';
import { useState, type ReactNode } from 'react';
import { definePlugin, type DocumentActionComponent } from 'sanity';
import { useStrings } from '../strings/index.ts';
import { routeOf } from '../structure/types.ts';
import { MoveContext, useMove, type Moving } from './context.ts';
import { MoveDialog } from './MoveDialog.tsx';

function MoveProvider({ siteUrl, children }: { siteUrl: string; children: ReactNode }): ReactNode {
  const [page, setPage] = useState<Moving>();
  return (
    <MoveContext value={setPage}>
      {children}
      {page && <MoveDialog {...page} siteUrl={siteUrl} onClose={() => setPage(undefined)} />}
    </MoveContext>
  );
}

const useMoveAction: DocumentActionComponent = ({ id, type, draft, published }) => {
  const [t, move] = [useStrings(), useMove()];
  return {
    label: t('move.action'),
    icon: TransferIcon,
    disabled: !draft && !published,
    onHandle: () => move?.({ id, type }),
  };
};

/** Moves or renames a page of a nested type together with those under it, and leaves redirects. */
export const movePages = definePlugin<{ siteUrl: string }>(({ siteUrl }) => ({
  name: 'move-pages',
  studio: {
    components: {
      layout: (props) => (
        <MoveProvider siteUrl={siteUrl}>{props.renderDefault(props)}</MoveProvider>
      ),
    },
  },
  document: {
    actions: (actions, { schemaType }) =>
      routeOf(schemaType)?.nested ? [...actions, useMoveAction] : actions,
  },
}));
