// Reads all that a step depends on, in a few requests however many documents it has.
import { slugOf, type Routable } from '@repo/core';
import { isSchedule, scheduleId, type Schedule, type Step } from '@repo/core/schedules';
import type { SanityClient, SanityDocument } from '@sanity/client';
import { formerAddressId } from '../redirects.ts';
import { awaitedBy } from './references.ts';
import { draftId, query, read, withDrafts, type Stored } from './requests.ts';

/** What is stored of one document. */
export interface Entry {
  /** The published id. */
  id: string;
  draft?: SanityDocument;
  published?: SanityDocument;
  schedule?: Schedule;
  /** Where it was when it was last unpublished. */
  former: Routable | null;
}

export function entryOf(stored: Stored, id: string): Entry {
  const schedule = stored.get(scheduleId(id));
  return {
    id,
    draft: stored.get(draftId(id)),
    published: stored.get(id),
    schedule: isSchedule(schedule) ? schedule : undefined,
    former: stored.get(formerAddressId(id))?.was ?? null,
  };
}

const relatedQuery =
  '[...*[references($targets)]._id, ...*[_type in $types && slug.current in $slugs]._id]';

/** The entries of these ids, what they wait for, what refers to them, and the rivals for their slugs. */
export async function readFor(client: SanityClient, step: Step, ids: string[]): Promise<Stored> {
  const own = ids.flatMap((id) => [id, draftId(id), scheduleId(id), formerAddressId(id)]);
  const stored = await read(client, own);
  const entries = ids.map((id) => entryOf(stored, id));
  const going = step === 'publish' ? entries : [];
  const moving = going.flatMap(({ draft, published = {} }) =>
    draft && slugOf(draft) !== slugOf(published) ? draft : [],
  );
  // References change where a document comes or goes, and not where it is only updated.
  const targets = entries
    .filter(({ published }) => step === 'unpublish' || !published)
    .map(({ id }) => id);
  const params = {
    targets,
    types: [...new Set(moving.map(({ _type }) => _type))],
    slugs: moving.flatMap((draft) => slugOf(draft) ?? []),
  };
  const related =
    targets.length + moving.length > 0 ? await query<string[]>(client, relatedQuery, params) : [];
  const awaited = going.flatMap(({ draft }) => awaitedBy(draft)).filter((id) => !ids.includes(id));
  return read(client, [...related, ...withDrafts(awaited)], stored);
}
