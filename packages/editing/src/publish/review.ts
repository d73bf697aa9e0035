// What would happen if some drafts were published now.
import type { Routable } from '@repo/core';
import { guardedPaths } from '@repo/site';
import {
  entryOf,
  largestSet,
  problemsOf,
  readFor,
  withNeeded,
  type Entry,
  type Problem,
} from '@repo/site/publish';
import type { SanityClient, SanityDocument } from '@sanity/client';
import type { ValidationMarker } from 'sanity';
import { openedBy } from '../documents/guarded.ts';
import { uploadsIn } from '../documents/uploads.ts';

export interface Item extends Entry {
  /** The draft that brought it into the set, unless it was chosen. */
  neededBy?: SanityDocument;
  /** What the schema's rules find. */
  errors: ValidationMarker[];
  /** What else would hold it back. */
  problem?: Problem;
  isUploading: boolean;
  /** The guarded page that it would open to all. */
  opens?: Routable;
}

export interface Review {
  /** The chosen documents, and then what they need. Empty if that is too many. */
  items: Item[];
  isTooLarge: boolean;
  /** Those that were only to be looked at. */
  others: Item[];
}

export interface Reviewer {
  client: SanityClient;
  /** A draft's errors, leaving aside whether its references are published. */
  errorsOf(draft: SanityDocument): Promise<ValidationMarker[]>;
}

export const isFaulty = ({ errors, problem, isUploading }: Item): boolean =>
  errors.length > 0 || Boolean(problem) || isUploading;

/** The server cannot run the schema's rules, so a schedule is told which revision fails them. */
async function tellSchedule(
  client: SanityClient,
  { draft, schedule, errors }: Item,
): Promise<void> {
  if (!draft || !schedule?.publishAt) return;
  // A rival's slug or a failed request can pass with no edit.
  const isInvalid = errors.some(({ code }) => !/not-unique|exception/.test(code ?? ''));
  if (isInvalid === (schedule.invalidRevision === draft._rev)) return;
  const patch = client.patch(schedule._id);
  const told = isInvalid
    ? patch.set({ invalidRevision: draft._rev })
    : patch.unset(['invalidRevision']);
  // The schedule may be gone, and a Viewer may not write.
  await told.commit().catch(() => {});
}

export async function review(
  { client, errorsOf }: Reviewer,
  chosen: string[],
  lookAt: string[] = [],
): Promise<Review> {
  const found = chosen.length > largestSet ? undefined : await withNeeded(client, chosen);
  const members = found && found.length <= largestSet ? found : [];
  const ids = members.map(({ id }) => id);
  const rest = lookAt.filter((id) => !ids.includes(id));
  const stored = await readFor(client, 'publish', [...ids, ...rest]);

  async function inspect(id: string, neededBy?: string): Promise<Item> {
    const entry = entryOf(stored, id);
    const { draft, published } = entry;
    const [problem] = draft ? problemsOf('publish', [id], stored, ids) : [];
    const mayOpen = draft && guardedPaths.length > 0 && ids.includes(id);
    const item = {
      ...entry,
      neededBy: neededBy ? entryOf(stored, neededBy).draft : undefined,
      errors: draft ? await errorsOf(draft) : [],
      problem: problem?.reason === 'needs' ? undefined : problem,
      isUploading: uploadsIn(draft).length > 0,
      opens: mayOpen ? await openedBy(client, { id, draft, published }) : undefined,
    };
    await tellSchedule(client, item);
    return item;
  }
  const [items, others] = await Promise.all([
    Promise.all(members.map(({ id, neededBy }) => inspect(id, neededBy))),
    Promise.all(rest.map((id) => inspect(id))),
  ]);
  return { items, others, isTooLarge: members !== found };
}
