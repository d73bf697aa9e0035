import { isObject } from '@repo/core/json';

/** Sanity too gives an upload up after two minutes with no progress, as when its tab was closed. */
const staleMs = 2 * 60_000;

export interface Media {
  /** Where it is in the document. */
  place: string;
  hasAsset: boolean;
  /** When its upload counts as abandoned, if it has one. */
  uploadsUntil: number;
}

/** The images and files at any depth of a document that have an asset or an upload. */
export function mediaIn(value: unknown, place = ''): Media[] {
  if (Array.isArray(value)) return value.flatMap((item) => mediaIn(item, `${place}/${item?._key}`));
  if (!isObject(value)) return [];
  const inside = Object.entries(value).flatMap(([name, each]) => mediaIn(each, `${place}/${name}`));
  const { asset, _upload: upload } = value;
  if (!asset && !upload) return inside;
  const heardAt = isObject(upload) ? Date.parse(String(upload.updatedAt)) : NaN;
  return [{ place, hasAsset: Boolean(asset), uploadsUntil: heardAt + staleMs || 0 }, ...inside];
}

/** The uploads that are under way, in this tab or another editor's. */
export const uploadsIn = (document: unknown): Media[] =>
  mediaIn(document).filter(({ uploadsUntil }) => uploadsUntil > Date.now());
