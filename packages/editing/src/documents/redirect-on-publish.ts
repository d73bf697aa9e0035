import {
  formerAddressId,
  mutationsOnPublish,
  mutationsOnUnpublish,
  type RedirectRules,
} from '@repo/site/redirects';
import { useToast } from '@sanity/ui/toast';
import { useEffect } from 'react';
import { filter, firstValueFrom, map, startWith, withLatestFrom } from 'rxjs';
import {
  definePlugin,
  getPublishedId,
  useClient,
  useDocumentStore,
  type DocumentActionComponent,
  type DocumentActionProps,
  type DocumentLayoutProps,
} from 'sanity';
import { useStrings } from '../strings/index.ts';
import { wrapActions } from './wrap-action.ts';

export interface RedirectOptions extends RedirectRules {
  apiVersion: string;
}

/** Publishing a changed slug creates the redirect from the old one, also after an unpublish. */
export const redirectOnPublish = definePlugin<RedirectOptions>(({ apiVersion, ...rules }) => {
  function usePublish(useAction: DocumentActionComponent, props: DocumentActionProps) {
    const action = useAction(props);
    const client = useClient({ apiVersion });
    const toast = useToast();
    const t = useStrings();
    const { pair } = useDocumentStore();
    const { id, type, published } = props;

    /** Once Sanity has answered, the redirects follow from what is published, whatever was asked for. */
    async function settle(early: string[]): Promise<void> {
      await firstValueFrom(
        pair.operationEvents(id, type).pipe(filter(({ op }) => op === 'publish')),
      );
      const draft = (await client.getDocument(id)) ?? null;
      const mutations = [
        ...early.map((id) => ({ delete: { id } })),
        ...(await mutationsOnPublish(client, { id, published, draft }, rules)),
      ];
      if (mutations.length > 0) await client.mutate(mutations);
    }

    async function leaveRedirects(): Promise<void> {
      const planned = await mutationsOnPublish(client, props, rules);
      if (planned.length === 0) return;
      // New redirects come first, so the old URL is never a 404. They apply once no page is there.
      const added = published ? planned.filter((mutation) => 'create' in mutation) : [];
      const early =
        added.length > 0
          ? await client.mutate(added, { returnFirst: false, returnDocuments: false })
          : undefined;
      settle(early?.documentIds ?? []).catch(({ message }: Error) =>
        toast.push({ status: 'warning', title: t('redirect.not-settled'), description: message }),
      );
    }
    const onHandle = () =>
      leaveRedirects().then(action?.onHandle, ({ message }: Error) =>
        toast.push({ status: 'error', title: t('redirect.not-saved'), description: message }),
      );
    return action && { ...action, onHandle };
  }

  /** Notes the URL of a document that is unpublished in this pane, until it is deleted. */
  function NotingLayout(props: DocumentLayoutProps) {
    const [id, type] = [getPublishedId(props.documentId), props.documentType];
    const { pair } = useDocumentStore();
    const client = useClient({ apiVersion });
    const toast = useToast();
    const t = useStrings();
    useEffect(() => {
      const lastPublished = pair.editState(id, type).pipe(
        map(({ published }) => published),
        filter(Boolean),
        startWith(undefined),
      );
      const events = pair.operationEvents(id, type).pipe(withLatestFrom(lastPublished));
      const subscription = events.subscribe(([{ op, type }, published]) => {
        if (type !== 'success') return;
        // A note that stays behind does no harm.
        if (op === 'delete') client.delete(formerAddressId(id)).catch(() => {});
        const note = op === 'unpublish' && published ? mutationsOnUnpublish(published, rules) : [];
        if (note.length === 0) return;
        client.mutate(note).catch(({ message }: Error) => {
          toast.push({ status: 'warning', title: t('redirect.not-noted'), description: message });
        });
      });
      return () => subscription.unsubscribe();
    }, [pair, client, id, type, toast, t]);
    return props.renderDefault(props);
  }

  return {
    name: 'redirect-on-publish',
    document: {
      actions: (actions) => wrapActions(actions, ['publish'], usePublish),
      components: { unstable_layout: NotingLayout },
    },
  };
});
