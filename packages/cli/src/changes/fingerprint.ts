import { isAsset, isObject, type Doc } from '@repo/lake/document';
import { hash } from 'node:crypto';
import { strengthened } from './references.ts';

/** Sanity does not keep the order of fields. */
const sorted = (_: string, value: unknown): unknown =>
  isObject(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

function textOf(doc: Doc): string {
  const { _rev, _createdAt, _updatedAt, ...fields } = doc;
  // An asset's URL has the port of the lake.
  return JSON.stringify(isAsset(doc) ? { ...fields, url: undefined } : fields, sorted);
}

/** Whether two states of a document have the same content. */
export const isSame = (a: Doc | undefined, b: Doc | undefined): boolean =>
  a && b ? textOf(a) === textOf(b) : a === b;

/** Stands for a document's content, whether or not its references still wait for their targets. */
export const fingerprint = (doc: Doc | undefined): string | undefined =>
  doc && hash('sha1', textOf(strengthened(doc)));
