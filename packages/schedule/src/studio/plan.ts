// Turns the times that an editor has chosen for a set into a schedule for each of its documents.
import { scheduleId, stepsOf, withoutSteps, type Schedule } from '@repo/core/schedules';
import type { Item } from '@repo/editing/documents';
import { home, pathOf } from '@repo/site';
import { isAnnouncement, randomId } from '@repo/site/publish';
import type { Mutation } from '@sanity/client';

type Member = Pick<Item, 'id' | 'draft' | 'published' | 'schedule' | 'neededBy'>;

/** The chosen documents of the set that a document was scheduled with, or else only itself. */
export function chosenWith(id: string, all: Schedule[]): string[] {
  const set = all.find(({ document }) => document === id)?.set;
  const chosen = all.filter((each) => set && each.set === set && !each.takenAlong);
  return chosen.length > 0 ? chosen.map(({ document }) => document) : [id];
}

/** Those to which an end applies. Of several, these are the chosen pages and announcements. */
export function ending<Each extends Member>(members: Each[]): Each[] {
  const chosen = members.filter(({ neededBy }) => !neededBy);
  return chosen.filter(({ draft, published }) => {
    const document = draft ?? published;
    if (!document || document._type === home.settings) return false;
    return chosen.length === 1 || pathOf(document) || isAnnouncement(document);
  });
}

/** What earlier times took along only for these documents. */
function alongWith(ids: string[], all: Schedule[]): Schedule[] {
  return all.filter(
    ({ takenAlong, document }) =>
      takenAlong && chosenWith(document, all).every((id) => ids.includes(id)),
  );
}

/** Whether documents have one schedule between them, which a dialog can show and replace. */
export function isOneSchedule(ids: string[], all: Schedule[]): boolean {
  const own = all.filter(({ document }) => ids.includes(document));
  return own.length === ids.length && new Set(own.map(({ set, _id }) => set ?? _id)).size === 1;
}

export function removal(ids: string[], all: Schedule[]): Mutation[] {
  const along = alongWith(ids, all).filter(({ document }) => !ids.includes(document));
  return [
    ...ids.map((id) => ({ delete: { id: scheduleId(id) } })),
    ...along.flatMap((schedule) => withoutSteps(schedule, ['publish'])),
  ];
}

const iso = (time?: number) => (time ? new Date(time).toISOString() : undefined);

export function plan(
  members: Member[],
  all: Schedule[],
  times: { publish?: number; unpublish?: number },
): Mutation[] {
  const { publish, unpublish } = times;
  const chosen = members.filter(({ neededBy }) => !neededBy).map(({ id }) => id);
  const along = alongWith(chosen, all);
  const formerly = along.map(({ document }) => document);
  const going = members.filter(({ id, neededBy, schedule }) => {
    const own =
      schedule && stepsOf(schedule).find(({ step, failure }) => step === 'publish' && !failure);
    const comesEarlier = own && publish && own.time < publish && !formerly.includes(id);
    return !neededBy || (publish && !comesEarlier);
  });
  const set = going.length > 1 ? randomId() : undefined;
  const ends = ending(members);
  // A time that the dialog did not show is not removed by leaving its field empty.
  const wasShown = isOneSchedule(chosen, all);

  const written = going.map((member): Mutation => {
    const { id, draft, neededBy, schedule } = member;
    const { publishAt, publishFailure, invalidRevision, unpublishAt, unpublishFailure } =
      schedule ?? {};
    const setsEnd = ends.includes(member) && (unpublish || wasShown);
    const steps = {
      ...(publish || wasShown
        ? { publishAt: draft && iso(publish) }
        : { publishAt, publishFailure, invalidRevision }),
      ...(setsEnd ? { unpublishAt: iso(unpublish) } : { unpublishAt, unpublishFailure }),
    };
    const _id = scheduleId(id);
    if (!steps.publishAt && !steps.unpublishAt) return { delete: { id: _id } };
    const takenAlong = neededBy && true;
    return { createOrReplace: { _id, _type: 'schedule', document: id, set, takenAlong, ...steps } };
  });
  const dropped = along.filter(
    ({ document }) => (publish || wasShown) && !going.some(({ id }) => id === document),
  );
  return [...written, ...dropped.flatMap((schedule) => withoutSteps(schedule, ['publish']))];
}
