// What can be checked with no Studio: required fields, references and the slug.
import { slugOf, type Routable } from '@repo/core';
import { isObject } from '@repo/core/json';
import type { Reason, Step } from '@repo/core/schedules';
import {
  defaultLocale,
  home,
  isRoutedType,
  localeIds,
  routes,
  settingsId,
  slugProblem,
} from '../index.ts';
import { fieldsOf, membersOf, typeOf, type Shape } from '../model.ts';
import { entryOf, type Entry } from './entries.ts';
import { nameOf } from './pages.ts';
import { awaitedBy } from './references.ts';
import { draftId, type Stored } from './requests.ts';

export interface Problem {
  id: string;
  reason: Reason;
  detail?: string;
  /** The id of the document that `detail` names. */
  other?: string;
}

const isEmpty = (value: unknown): boolean =>
  isObject(value)
    ? Object.keys(value).every((key) => /^_(key|type|weak)$/.test(key))
    : value === undefined || value === null || value === '';

/** The path of the first required field that is empty. */
function emptyField(value: unknown, shape: Shape | undefined, path: string[]): string | undefined {
  if (!shape) return;
  if (Array.isArray(value)) {
    const members = membersOf(shape);
    const memberFor = (item: unknown) => members.find(({ name }) => name === Object(item)._type);
    return value
      .map((item, index) => emptyField(item, memberFor(item), [...path, String(index + 1)]))
      .find(Boolean);
  }
  if (!isObject(value) || shape.kind === 'reference') return;
  return fieldsOf(shape)
    .map((field) => {
      const [inner, place] = [value[field.name], [...path, field.name]];
      return field.required && isEmpty(inner) ? place.join(' › ') : emptyField(inner, field, place);
    })
    .find(Boolean);
}

/** What no two published documents may share. */
export function addressOf(document: Routable | undefined): string | undefined {
  if (!document || !isRoutedType(document._type) || !slugOf(document)) return;
  const language = routes[document._type].translated && (document.language ?? defaultLocale);
  return [document._type, language, slugOf(document)].join(' ');
}

/** `going` is all that is published at the same time. */
function hasBadSlug({ id, draft, published }: Entry, stored: Stored, going: string[]): boolean {
  const address = addressOf(draft);
  if (!draft || !isRoutedType(draft._type) || !address || address === addressOf(published)) {
    return false;
  }
  if (slugProblem(draft._type, slugOf(draft) ?? '', draft.language)) return true;
  const staying = [...stored.keys()].filter(
    (each) => !/^(drafts|versions)\./.test(each) && !going.includes(each),
  );
  const rivals = [...staying, ...going.filter((each) => each !== id).map(draftId)];
  return rivals.some((each) => addressOf(stored.get(each)) === address);
}

function toPublish(entry: Entry, stored: Stored, going: string[]): Omit<Problem, 'id'> | undefined {
  const { draft, published } = entry;
  if (!draft) return { reason: published ? 'noDraft' : 'missing' };
  const empty = emptyField(draft, typeOf(draft._type), []);
  if (empty) return { reason: 'required', detail: empty };
  if (hasBadSlug(entry, stored, going)) return { reason: 'slug', detail: slugOf(draft) };
  const other = awaitedBy(draft).find((id) => !stored.has(id) && !going.includes(id));
  if (!other) return;
  const target = stored.get(draftId(other));
  return { reason: target ? 'needs' : 'broken', detail: target ? nameOf(target) : other, other };
}

function toUnpublish({ id }: Entry, stored: Stored): Omit<Problem, 'id'> | undefined {
  const homes = localeIds.map((locale) => stored.get(settingsId(locale))?.[home.field]?._ref);
  return homes.includes(id) ? { reason: 'home' } : undefined;
}

/** What holds a set back, given what `readFor` found. `beside` takes the step at the same time. */
export function problemsOf(
  step: Step,
  set: string[],
  stored: Stored,
  beside: string[] = [],
): Problem[] {
  const check = step === 'publish' ? toPublish : toUnpublish;
  return set.flatMap((id) => {
    const problem = check(entryOf(stored, id), stored, [...set, ...beside]);
    return problem ? { id, ...problem } : [];
  });
}
