// The Studio keeps a reference to an unpublished document weak, with the mark `_strengthenOnPublish`.
// One whose target has ended has that mark too, so the Studio does not call its strength wrong. There
// `weak` keeps Sanity's own publish from strengthening it, and `ended` is ours.
import { isObject, type Fields } from '@repo/core/json';

export interface Reference extends Fields {
  _ref: string;
}

const isReference = (value: unknown): value is Reference =>
  isObject(value) && typeof value._ref === 'string' && !value._dataset;

/** Each reference to a document of this dataset, with its path for a patch. */
export function referencesIn(value: unknown, path = ''): { path: string; reference: Reference }[] {
  if (isReference(value)) return [{ path, reference: value }];
  if (Array.isArray(value))
    return value.flatMap((item, at) => referencesIn(item, `${path}[${at}]`));
  return Object.entries(isObject(value) ? value : {}).flatMap(([name, each]) =>
    referencesIn(each, path ? `${path}.${name}` : name),
  );
}

export function withReferences<Value>(value: Value, change: (each: Reference) => Reference): Value {
  return JSON.parse(JSON.stringify(value), (_, each) => (isReference(each) ? change(each) : each));
}

/** Whether its target has to be published before it can be, or with it. */
const isWaiting = ({ _strengthenOnPublish: mark }: Reference): boolean =>
  isObject(mark) && !mark.weak;

export const hasEnded = ({ _strengthenOnPublish: mark }: Reference): boolean =>
  isObject(mark) && mark.ended === true;

/** Whether it is strong, or will be. */
export const isBinding = (reference: Reference): boolean =>
  !reference._weak || isWaiting(reference);

/** The ids of the documents that a draft waits for. A strong reference's target always exists. */
export function awaitedBy(draft: unknown): string[] {
  return referencesIn(draft).flatMap(({ reference }) =>
    isWaiting(reference) ? reference._ref : [],
  );
}

export function ended(reference: Reference, type: string): Reference {
  return { ...reference, _weak: true, _strengthenOnPublish: { type, weak: true, ended: true } };
}

/** As it is once its target is published. One that the schema makes weak stays so. */
export function settled(given: Reference): Reference {
  const { _strengthenOnPublish, ...reference } = given;
  if (isWaiting(given) || hasEnded(given)) delete reference._weak;
  return reference;
}
