import { slugOf } from '@repo/core';
import { publishedIdOf, type Doc } from '@repo/lake/document';
import { addressOf } from '@repo/site/publish';
import type { SanityClient } from '@sanity/client';
import { isPublished } from '../content-filter.ts';
import { describe, validateDocuments } from '../validate/rules.ts';
import { noteId } from './marks.ts';
import type { Change, Plan } from './plan.ts';

/**
 * Rejects each change that would put two documents at one URL. The schema's rule cannot, as it sees
 * the dataset as it is before all of them.
 */
export function rejectRivals(changes: Change[], published: Doc[]): void {
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    const moving = changes.filter(
      ({ before, doc, problems }) => problems.length === 0 && addressOf(doc) !== addressOf(before),
    );
    const ids = new Set(moving.map(({ id }) => id));
    const holders = new Map(
      published.flatMap((doc) => (ids.has(doc._id) ? [] : [[addressOf(doc), doc._id]])),
    );
    for (const { id, doc, problems } of moving) {
      const holder = addressOf(doc) && holders.get(addressOf(doc));
      if (holder) {
        problems.push(`slug: "${slugOf(doc)}" is already in use by ${holder}`);
        // It stays at its old URL, which another may have counted on.
        isSettled = false;
      } else holders.set(addressOf(doc), id);
    }
  }
}

/** Adds to each change what the schema's rules hold against it. `going` is about to be unpublished. */
export async function check(
  client: SanityClient,
  { stored, items }: Plan,
  changes: Change[],
  going: string[],
): Promise<void> {
  const all = [...stored.values()];
  const published = all.filter(isPublished);
  const ended = all.filter(({ _id }) => stored.has(noteId(publishedIdOf(_id))));
  // Rows can swap their slugs, or take that of one which has left the feed.
  const judgedBelow = new Set([...published, ...ended].flatMap((doc) => addressOf(doc) ?? []));

  const documents = changes.map(({ doc }) => doc);
  const found = await validateDocuments(
    client,
    documents,
    items.flatMap(({ id }) => id ?? []),
  );
  for (const [at, { doc, problems }] of changes.entries()) {
    for (const problem of found[at] ?? []) {
      const isRival = problem.code === 'slug.not-unique' && problem.field === 'slug';
      if (problem.level !== 'error' || (isRival && judgedBelow.has(addressOf(doc) ?? ''))) continue;
      problems.push(describe(problem));
    }
  }
  const gone = new Set(going);
  rejectRivals(
    changes,
    published.filter(({ _id }) => !gone.has(_id)),
  );
}
