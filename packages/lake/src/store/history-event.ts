import type { Fields } from '@repo/core/json';
import { publishedIdOf } from '../document.ts';
import type { Change } from './commit.ts';

/** The entry that a change makes in the Studio's history list. Plain draft edits make none. */
export function historyEvent(
  { id, before, after }: Change,
  changes: Map<string, Change>,
): Fields | undefined {
  const documentId = publishedIdOf(id);
  if (id !== documentId) {
    if (before && after) return undefined;
    const version = { documentId, versionId: id, versionRevisionId: (after ?? before)?._rev };
    if (after) return { type: 'createDocumentVersion', ...version };
    const published = changes.get(documentId)?.after;
    return published
      ? publishEvent(version, published._rev)
      : { type: 'deleteDocumentVersion', ...version };
  }

  const draft = changes.get(`drafts.${id}`);
  if (!after) {
    if (!draft?.after) return { type: 'deleteDocumentGroup', documentId };
    const version = { documentId, versionId: draft.id, versionRevisionId: draft.after._rev };
    return { type: 'unpublishDocument', ...version };
  }
  if (draft?.before && !draft.after) {
    const version = { documentId, versionId: draft.id, versionRevisionId: draft.before._rev };
    return publishEvent(version, after._rev);
  }
  const type = before ? 'updateLiveDocument' : 'createLiveDocument';
  return { type, documentId, revisionId: after._rev };
}

function publishEvent(version: Fields, revisionId: string | undefined): Fields {
  return {
    type: 'publishDocumentVersion',
    ...version,
    revisionId,
    publishCause: 'document.publish',
  };
}
