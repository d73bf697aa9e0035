// What a sync leaves for the next one.
import { isObject, itemsOf } from '@repo/core/json';
import type { Doc } from '@repo/lake/document';
import { printOf } from './merge.ts';

/** A document's `_sync`. Like `_migrations`, it follows the document into drafts and exports. */
export interface Mark {
  /** Set if a sync made the document. An editor's duplicate has another id, and so is not taken for one. */
  id?: unknown;
  feed?: unknown;
  /** For each upload, a hash of its source, a space, and the asset's id. */
  assets: string[];
}

export function markOf(doc: Doc | undefined): Mark {
  const { id, feed, assets } = isObject(doc?._sync) ? doc._sync : {};
  return { id, feed, assets: itemsOf(assets).map(String) };
}

/** The note that a sync, and not an editor, has unpublished a document. The dot hides it from the public. */
export const noteId = (id: string): string => `syncNote.${id}`;

/** The same for a published document and the draft that unpublishing makes of it. */
function contentOf(doc: Doc): string | undefined {
  const { _id, _rev, _createdAt, _updatedAt, _system, ...fields } = doc;
  return printOf(fields);
}

export const noteFor = (published: Doc): Doc => ({
  _id: noteId(published._id),
  _type: 'sync.note',
  content: contentOf(published),
});

/** Whether a draft is only what a sync left when it unpublished the document. */
export const isLeftOver = (draft: Doc | undefined, note: Doc | undefined): boolean =>
  Boolean(draft && note && contentOf(draft) === note.content);
