// The mutations of a step. They follow the Studio's own, since Sanity's actions cannot share a
// transaction with redirects, references and schedules.
import { settledBy, withoutSteps, type Step } from '@repo/core/schedules';
import type { Mutation, SanityClient, SanityDocument } from '@sanity/client';
import { mutationsOnPublish, mutationsOnUnpublish, type RedirectRules } from '../redirects.ts';
import { firstDate } from './date.ts';
import { entryOf, type Entry } from './entries.ts';
import {
  ended,
  hasEnded,
  isBinding,
  referencesIn,
  settled,
  withReferences,
  type Reference,
} from './references.ts';
import { draftId, patiently, withDrafts, type Stored } from './requests.ts';

/** Fails the transaction unless the document is as it was read. Only a patch takes a revision. */
const lock = (document: SanityDocument | undefined): Mutation[] =>
  document
    ? [
        {
          patch: {
            id: document._id,
            ifRevisionID: document._rev,
            unset: ['_revision_lock_pseudo_field_'],
          },
        },
      ]
    : [];

/** The Studio trusts `_system` over the id, so a copy with it would pass for its original. */
function copyOf({ _rev, _updatedAt, _system, ...fields }: SanityDocument, _id: string) {
  return { ...fields, _id, _type: fields._type };
}

/** Changes references in all that was read, apart from the documents that are replaced anyway. */
function patches(
  stored: Stored,
  replaced: string[],
  change: (reference: Reference) => Reference,
): Mutation[] {
  return [...stored.values()].flatMap((document) => {
    if (replaced.includes(document._id)) return [];
    const changed = referencesIn(document).flatMap(({ path, reference }) => {
      const next = change(reference);
      return next === reference ? [] : [[path, next] as const];
    });
    const patch = {
      id: document._id,
      ifRevisionID: document._rev,
      set: Object.fromEntries(changed),
    };
    return changed.length > 0 ? { patch } : [];
  });
}

async function redirects(
  client: SanityClient,
  entries: Entry[],
  rules: RedirectRules,
): Promise<Mutation[]> {
  const mutations: Mutation[] = [];
  for (const { draft = null, published, ...entry } of entries) {
    const publish = { ...entry, draft, published };
    mutations.push(...(await patiently(client, () => mutationsOnPublish(client, publish, rules))));
  }
  // An old URL needs none if the set puts another page there, or a redirect of its own.
  const taken = entries.flatMap(({ draft = null }) =>
    draft?._type === 'redirect' ? draft.from : rules.pathsOf(draft),
  );
  return mutations.filter((each) => !('create' in each && taken.includes(each.create.from)));
}

function publishing(entries: Entry[], stored: Stored): Mutation[] {
  const ids = entries.map(({ id }) => id);
  const returned = (reference: Reference) =>
    hasEnded(reference) && ids.includes(reference._ref) ? settled(reference) : reference;
  const strengthened = (reference: Reference) =>
    hasEnded(reference) ? returned(reference) : settled(reference);
  const writes = entries.flatMap((entry): Mutation[] => {
    const { id, draft, published } = entry;
    if (!draft) return [];
    const { _createdAt } = published ?? draft;
    const next = {
      ...copyOf(withReferences(draft, strengthened), id),
      _createdAt,
      ...firstDate(entry),
    };
    return [
      published ? { createOrReplace: next } : { create: next },
      { delete: { id: draft._id } },
    ];
  });
  return [...writes, ...patches(stored, withDrafts(ids), returned)];
}

function unpublishing(entries: Entry[], stored: Stored, rules?: RedirectRules): Mutation[] {
  const going = entries.flatMap(({ published }) => published ?? []);
  const types = new Map(going.map(({ _id, _type }) => [_id, _type]));
  function weakened(reference: Reference): Reference {
    const type = types.get(reference._ref);
    return type && isBinding(reference) ? ended(reference, type) : reference;
  }
  return [
    ...patches(stored, [...types.keys()], weakened),
    ...going.flatMap((published) => [
      { createIfNotExists: copyOf(withReferences(published, weakened), draftId(published._id)) },
      { delete: { id: published._id } },
      ...(rules ? mutationsOnUnpublish(published, rules) : []),
    ]),
  ];
}

/** One transaction's worth, which fails if anything that it changes is no longer as in `stored`. */
export async function mutationsFor(
  client: SanityClient,
  step: Step,
  ids: string[],
  stored: Stored,
  rules?: RedirectRules,
): Promise<Mutation[]> {
  const entries = ids.map((id) => entryOf(stored, id));
  const guards = entries.flatMap(({ draft, published, schedule }) => [
    ...(schedule ? withoutSteps(schedule, settledBy(schedule, step, Date.now())) : []),
    ...lock(step === 'publish' ? draft : undefined),
    ...lock(published),
  ]);
  if (step === 'unpublish') return [...guards, ...unpublishing(entries, stored, rules)];
  const moves = rules ? await redirects(client, entries, rules) : [];
  return [...guards, ...moves, ...publishing(entries, stored)];
}
