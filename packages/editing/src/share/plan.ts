import { isRoutedType } from '@repo/site';
import { pagesShowing, withNeeded } from '@repo/site/publish';
import type { SanityClient } from '@sanity/client';

type Shared = { _id: string; _type: string };

/** What a link to some documents would show. */
export interface Plan {
  chosen: Shared[];
  /** The drafts that those refer to, and that are not published. */
  needed: Shared[];
  /** Whether a page is known to show any of it to a guest. */
  isShown: boolean;
  /** Where the link opens, unless one of them has a page of its own. */
  path?: string;
}

export async function planShare(client: SanityClient, ids: string[]): Promise<Plan> {
  const members = await withNeeded(client, ids);
  const documents = (isNeeded: boolean) =>
    members.flatMap(({ id, draft, neededBy }) =>
      draft && !!neededBy === isNeeded ? { _id: id, _type: draft._type } : [],
    );
  const [chosen, needed] = [documents(false), documents(true)];
  if (chosen.some(({ _type }) => isRoutedType(_type))) return { chosen, needed, isShown: true };
  // A page that refers to it only in a draft of its own does not show it to a guest.
  const [drafted, live] = await Promise.all([
    pagesShowing(client, ids),
    pagesShowing(client, ids, 'published'),
  ]);
  const [path] = ids.flatMap(
    (id) => (drafted.get(id)?.everywhere ? drafted : live).get(id)?.paths ?? [],
  );
  return { chosen, needed, isShown: !!path, path };
}
