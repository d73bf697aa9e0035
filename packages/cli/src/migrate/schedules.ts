import { schedules, type Schedule } from '@repo/core/schedules';
import type { SanityClient } from '@sanity/client';
import type { Change } from '../changes/mutations.ts';
import { counted } from '../terminal.ts';
import type { Plan } from './plan.ts';

function fate({ document, revision, publishAt, publishFailure }: Schedule, changes: Change[]) {
  const draft = changes.find(({ id }) => id === `drafts.${document}`);
  if (!publishAt || !draft) return 'stays as it is';
  if (!draft.after) return 'will fail, as its draft is deleted';
  const hasFailed = publishFailure?.at === publishAt && publishFailure.revision === revision;
  if (hasFailed) return 'has failed, and stays so';
  return draft.before?._rev === revision
    ? 'moves to the migrated draft'
    : 'is for an earlier draft, so open the document in the Studio';
}

/** Names the schedules of the documents that a plan changes, and what becomes of each. */
export async function showSchedules(client: SanityClient, { changes }: Plan): Promise<void> {
  const changed = new Set(changes.map(({ id }) => id.replace(/^drafts\./, '')));
  if (changed.size === 0) return;
  const all = await client.fetch<Schedule[]>(`*[${schedules}] | order(_id)`);
  const affected = all.filter(({ document }) => changed.has(document));
  if (affected.length > 0) console.log(`It affects ${counted(affected.length, 'schedule')}:`);
  for (const schedule of affected) {
    const { document, publishAt, unpublishAt } = schedule;
    const steps = [publishAt && `publish ${publishAt}`, unpublishAt && `unpublish ${unpublishAt}`];
    console.log(`  ${document} (${steps.filter(Boolean).join(', ')}) ${fate(schedule, changes)}`);
  }
}
