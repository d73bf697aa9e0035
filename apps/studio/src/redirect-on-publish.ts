import { apiVersion } from '@repo/env';
import { isRoutedType, localeIds, pathOf, redirectsFrom, spellingsOf } from '@repo/schema';
import { useToast } from '@sanity/ui/toast';
import {
  definePlugin,
  useClient,
  type DocumentActionComponent,
  type DocumentActionProps,
  type SanityClient,
} from 'sanity';

/** Leaves a redirect at each address that the document is about to move away from. */
async function leaveRedirects(
  client: SanityClient,
  { published, draft }: DocumentActionProps,
  siteUrl: string,
): Promise<void> {
  const moves = new Map(localeIds.map((id) => [pathOf(published, id), pathOf(draft, id)]));
  for (const [from, to] of moves) {
    if (!from || !to || from === to) continue;
    // An older redirect from `to` would close a loop, and one from `from` would compete.
    const spellings = [from, to].flatMap((path) => spellingsOf(path, siteUrl));
    await client.mutate([
      { delete: { query: `*[${redirectsFrom}]`, params: { spellings } } },
      { create: { _type: 'redirect', from, to, permanent: true } },
    ]);
  }
}

function withRedirect(
  useAction: DocumentActionComponent,
  siteUrl: string,
): DocumentActionComponent {
  function usePublish(props: DocumentActionProps) {
    const action = useAction(props);
    const client = useClient({ apiVersion });
    const toast = useToast();
    // The redirect comes first, so the old address is never a 404. A live page beats it.
    const onHandle = () =>
      leaveRedirects(client, props, siteUrl).then(action?.onHandle, (error: Error) =>
        toast.push({
          status: 'error',
          title: 'Not published: the redirect from the old address could not be saved',
          description: error.message,
        }),
      );
    return action && { ...action, onHandle };
  }
  return Object.assign(usePublish, { action: useAction.action });
}

/** Publishing a changed slug creates the redirect from the old one. */
export const redirectOnPublish = definePlugin<string>((siteUrl) => ({
  name: 'redirect-on-publish',
  document: {
    actions: (actions, { schemaType }) =>
      actions.map((action) =>
        action.action === 'publish' && isRoutedType(schemaType)
          ? withRedirect(action, siteUrl)
          : action,
      ),
  },
}));
