// A schedule as it is stored. Whatever publishes needs it, as that cancels the time.
import type { SanityClient } from '@sanity/client';

export type Step = 'publish' | 'unpublish';

/** Why a document cannot be published or unpublished. The Studio has words for each. */
export type Reason =
  | 'badTime'
  | 'broken'
  | 'changed'
  | 'home'
  | 'invalid'
  | 'missing'
  | 'needs'
  | 'noDraft'
  | 'over'
  | 'referenced'
  | 'refused'
  | 'required'
  | 'slug'
  | 'together'
  | 'tooLarge';

/** Why a step was not carried out. It holds only while the schedule has this time and revision. */
export interface Failure {
  reason: Reason;
  /** The field, the slug or the other document that is at fault, or Sanity's own message. */
  detail?: string;
  at: string;
  revision?: string;
}

export interface Schedule {
  _id: string;
  _type: 'schedule';
  _rev: string;
  _createdAt: string;
  /** The id of the published document. */
  document: string;
  /** The same in all that were scheduled together. */
  set?: string;
  /** Whether it is in its set only because another needs it. */
  takenAlong?: boolean;
  /** A `_rev` of the draft that a script knows to be finished, so that nothing waits for typing. */
  revision?: string;
  /** A `_rev` of the draft in which the Studio has found errors. */
  invalidRevision?: string;
  publishAt?: string;
  unpublishAt?: string;
  publishFailure?: Failure;
  unpublishFailure?: Failure;
}

export const scheduleId = (documentId: string): string => `schedule.${documentId}`;

export function isSchedule(document?: { _id: string; _type: string }): document is Schedule {
  return document?._type === 'schedule' && document._id.startsWith(scheduleId(''));
}

/** A GROQ filter. A site may have a type of this name itself, but no such ids. */
export const schedules = '_type == "schedule" && _id in path("schedule.**")';

/** A GROQ filter for the schedules whose publish is still to come. */
export const toPublish = `${schedules} && defined(publishAt) && !(publishFailure.at == publishAt && publishFailure.revision == revision)`;

/** The schedules of these documents, given by their own ids or those of their drafts. */
export function schedulesOf(
  client: Pick<SanityClient, 'fetch'>,
  documentIds: string[],
): Promise<Schedule[]> {
  const ids = [...new Set(documentIds.map((id) => scheduleId(id.replace(/^drafts\./, ''))))];
  return client.fetch(`*[_id in $ids && ${schedules}]`, { ids }, { perspective: 'raw' });
}
