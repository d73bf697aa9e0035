// The mutations of a step. They follow the Studio's own, since Sanity's actions cannot share a
// transaction with the redirect and the schedule.
import { isObject } from '@repo/core/json';
import type { Schedule, Step } from '@repo/core/schedules';
import { mutationsOnPublish, mutationsOnUnpublish, type RedirectRules } from '@repo/site/redirects';
import type { Mutation, SanityClient, SanityDocument } from '@sanity/client';
import { fieldsOf, stepsOf } from './steps.ts';

/** Fails the transaction unless the document is as it was read. Only a patch takes a revision. */
const lock = ({ _id, _rev }: { _id: string; _rev: string }): Mutation => ({
  patch: { id: _id, ifRevisionID: _rev, unset: ['_revision_lock_pseudo_field_'] },
});

/** The Studio keeps a reference to an unpublished document weak until its owner is published. */
function strengthened<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value), (_, each: unknown) => {
    if (!isObject(each) || !isObject(each._strengthenOnPublish)) return each;
    const { _strengthenOnPublish, _weak, ...reference } = each;
    return each._strengthenOnPublish.weak ? { ...reference, _weak: true } : reference;
  });
}

export async function publishing(
  client: SanityClient,
  id: string,
  draft: SanityDocument,
  published: SanityDocument | null,
  rules: RedirectRules,
): Promise<Mutation[]> {
  const { _rev, _updatedAt, ...fields } = strengthened(draft);
  const next = { ...fields, _id: id, _createdAt: (published ?? draft)._createdAt };
  return [
    lock(draft),
    ...(await mutationsOnPublish(client, { id, published, draft }, rules)),
    ...(published ? [lock(published), { createOrReplace: next }] : [{ create: next }]),
    { delete: { id: draft._id } },
  ];
}

export function unpublishing(published: SanityDocument, rules: RedirectRules): Mutation[] {
  const { _rev, _updatedAt, ...fields } = published;
  return [
    lock(published),
    { createIfNotExists: { ...fields, _id: `drafts.${published._id}` } },
    { delete: { id: published._id } },
    ...mutationsOnUnpublish(published, rules),
  ];
}

/** Takes a step out of its schedule, with any before it. Of two servers, only one gets past the lock. */
export function clearing(schedule: Schedule, step: Step): Mutation[] {
  const { _id: id, _rev: ifRevisionID } = schedule;
  const isLast = stepsOf(schedule).at(-1)?.step === step;
  if (isLast) return [lock(schedule), { delete: { id } }];
  return [{ patch: { id, ifRevisionID, unset: fieldsOf(step) } }];
}
