import { isObject, mapObjects, referencesIn, type Doc } from '@repo/lake/document';

/** The ids that must exist for a document to be stored. */
export function targetsOf(doc: Doc): string[] {
  return referencesIn(doc).flatMap(({ id, weak }) => (weak ? [] : id));
}

/**
 * Makes references wait for their targets, given with their types. The mark is the Studio's own, so
 * a later run or a publish can tell them from references that are meant to be weak.
 */
export function weakened(doc: Doc, missing: Map<string, string | undefined>): Doc {
  if (missing.size === 0) return doc;
  return mapObjects(doc, (object) => {
    const target = String(object._ref);
    if (object._weak || !missing.has(target)) return object;
    return { ...object, _weak: true, _strengthenOnPublish: { type: missing.get(target) } };
  });
}

/** Ends the wait of the references whose targets are ready. */
export function strengthened(doc: Doc, isReady: (id: string) => boolean = () => true): Doc {
  return mapObjects(doc, (object) => {
    const { _weak, _strengthenOnPublish: wish, ...reference } = object;
    return isObject(wish) && !wish.weak && isReady(String(object._ref)) ? reference : object;
  });
}
