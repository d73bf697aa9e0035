// A schedule as it is stored. The scheduler, page moves and migrations all need it.
import type { Mutation, SanityClient } from '@sanity/client';

export type Step = 'publish' | 'unpublish';

export type Reason = 'changed' | 'noDraft' | 'missing' | 'referenced' | 'refused' | 'badTime';

/** Why a step was not carried out. It holds only while the schedule has this time and revision. */
export interface Failure {
  reason: Reason;
  /** Sanity's own message. */
  detail?: string;
  at: string;
  revision?: string;
}

export interface Schedule {
  _id: string;
  _type: 'schedule';
  _rev: string;
  /** The id of the published document. */
  document: string;
  /** The draft's `_rev` that passed validation. A draft at another is not published. */
  revision?: string;
  publishAt?: string;
  unpublishAt?: string;
  publishFailure?: Failure;
  unpublishFailure?: Failure;
}

export const scheduleId = (documentId: string): string => `schedule.${documentId}`;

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

/**
 * Keeps the schedules of drafts working through the transaction that rewrites them. Give it the
 * documents as they were read, and add the result to that transaction, whose id is their next `_rev`.
 * A schedule that has failed, or is for another revision, stays as it is.
 */
export function carrySchedules(
  rewritten: { _id: string; _rev?: string }[],
  transactionId: string,
): Mutation[] {
  const drafts = rewritten
    .filter(({ _id, _rev }) => _rev && _id.startsWith('drafts.'))
    .map(({ _id, _rev }) => `${_id} ${_rev}`);
  if (drafts.length === 0) return [];
  const query = `*[${toPublish} && ("drafts." + document + " " + revision) in $drafts]`;
  return [{ patch: { query, params: { drafts }, set: { revision: transactionId } } }];
}
