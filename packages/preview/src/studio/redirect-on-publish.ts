import { useToast } from '@sanity/ui/toast';
import {
  definePlugin,
  useClient,
  type DocumentActionComponent,
  type DocumentActionProps,
  type SanityClient,
  type SanityDocumentLike,
} from 'sanity';

export interface RedirectOptions {
  apiVersion: string;
  /** A document's path in each locale, always in the same order. */
  pathsOf(document: SanityDocumentLike | null): (string | undefined)[];
  /** A query for the redirects that start at any of these paths. */
  redirectsAt(paths: string[]): { query: string; params: Record<string, string[]> };
}

/** Leaves a redirect at each address that the document is about to move away from. */
async function leaveRedirects(
  client: SanityClient,
  { published, draft }: DocumentActionProps,
  { pathsOf, redirectsAt }: RedirectOptions,
): Promise<void> {
  const targets = pathsOf(draft);
  const moves = new Map(pathsOf(published).map((from, index) => [from, targets[index]]));
  for (const [from, to] of moves) {
    if (!from || !to || from === to) continue;
    // An older redirect from `to` would close a loop, and one from `from` would compete.
    await client.mutate([
      { delete: redirectsAt([from, to]) },
      { create: { _type: 'redirect', from, to, permanent: true } },
    ]);
  }
}

function withRedirect(
  useAction: DocumentActionComponent,
  options: RedirectOptions,
): DocumentActionComponent {
  function usePublish(props: DocumentActionProps) {
    const action = useAction(props);
    const client = useClient({ apiVersion: options.apiVersion });
    const toast = useToast();
    // The redirect comes first, so the old address is never a 404. A live page beats it.
    const onHandle = () =>
      leaveRedirects(client, props, options).then(action?.onHandle, (error: Error) =>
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
export const redirectOnPublish = definePlugin<RedirectOptions>((options) => ({
  name: 'redirect-on-publish',
  document: {
    actions: (actions) =>
      actions.map((action) =>
        action.action === 'publish' ? withRedirect(action, options) : action,
      ),
  },
}));
