import { isObject, type Fields } from '@repo/core/json';
import { mapObjects, publishedIdOf, type Doc } from '../document.ts';
import { ApiError, invalid } from '../errors.ts';
import { create, existing, patch, put, remove, validId } from './operations.ts';
import type { Transaction } from './transaction.ts';

function object(value: unknown, name: string): Fields {
  if (isObject(value)) return value;
  throw invalid(`The action needs "${name}"`);
}

/** The id of a draft or a release version; of `publishedId`, when that is given. */
function versionId(value: unknown, publishedId?: unknown): string {
  const id = validId(value);
  const base = publishedIdOf(id);
  if (base !== id && base === (publishedId ?? base)) return id;
  throw invalid(`"${id}" is not a draft or version${publishedId ? ` of "${publishedId}"` : ''}`);
}

const copy = (fields: Fields, _id: string): { _id: string; _updatedAt: undefined } => ({
  ...fields,
  _id,
  _updatedAt: undefined,
});

/** The Studio makes a reference to an unpublished document weak until its owner is published. */
const strengthen = (doc: Doc): Doc =>
  mapObjects(doc, (fields) => {
    const { _strengthenOnPublish: wish, _weak, ...reference } = fields;
    if (!isObject(wish)) return fields;
    return wish.weak ? { ...reference, _weak: true } : reference;
  });

function createVersion(tx: Transaction, fields: Fields, { publishedId, ifExists }: Fields): void {
  const id = versionId(fields._id, publishedId);
  if (ifExists !== 'ignore' || !tx.get(id)) create(tx, copy(fields, id));
}

function replaceVersion(tx: Transaction, fields: Fields, publishedId?: unknown): void {
  put(tx, copy(fields, versionId(fields._id, publishedId)));
}

const actions: Record<string, (tx: Transaction, action: Fields) => void> = {
  create: (tx, action) => createVersion(tx, object(action.attributes, 'attributes'), action),
  'version.create'(tx, action) {
    const fields = action.baseId
      ? { ...existing(tx, validId(action.baseId), action.ifBaseRevisionId), _id: action.versionId }
      : object(action.document, 'document');
    createVersion(tx, fields, action);
  },
  replaceDraft: (tx, action) =>
    replaceVersion(tx, object(action.attributes, 'attributes'), action.publishedId),
  'version.replace': (tx, action) => replaceVersion(tx, object(action.document, 'document')),
  discard: (tx, action) => remove(tx, versionId(action.draftId)),
  'version.discard': (tx, action) => remove(tx, versionId(action.versionId)),
  edit(tx, action) {
    const id = versionId(action.draftId, action.publishedId);
    if (!tx.get(id)) put(tx, copy(existing(tx, publishedIdOf(id)), id));
    patch(tx, id, object(action.patch, 'patch'));
  },
  publish(tx, action) {
    const draftId = versionId(action.draftId ?? action.versionId, action.publishedId);
    const id = publishedIdOf(draftId);
    const draft = existing(tx, draftId, action.ifDraftRevisionId ?? action.ifVersionRevisionId);
    if (action.ifPublishedRevisionId) existing(tx, id, action.ifPublishedRevisionId);
    const _createdAt = (tx.get(id) ?? draft)._createdAt;
    put(tx, { ...copy(strengthen(draft), id), _createdAt });
    remove(tx, draftId);
  },
  unpublish(tx, action) {
    const draftId = versionId(action.draftId, action.publishedId);
    const published = existing(tx, publishedIdOf(draftId));
    if (!tx.get(draftId)) put(tx, copy(published, draftId));
    remove(tx, published._id);
  },
  delete(tx, { publishedId, includeDrafts }) {
    const id = validId(publishedId);
    for (const draft of [includeDrafts ?? []].flat()) remove(tx, versionId(draft, id));
    remove(tx, id);
  },
  'sanity.action.release.import'(tx, { releaseId, attributes, document, ifExists }) {
    const _id = `_.releases.${validId(releaseId)}`;
    const fields = { ...object(attributes ?? document, 'attributes'), _id };
    if (ifExists === 'replace') put(tx, fields);
    else if (ifExists !== 'ignore' || !tx.get(_id)) create(tx, fields);
  },
};

/** Stages one action of the actions endpoint. */
export function applyAction(tx: Transaction, value: unknown): void {
  const action = object(value, 'actionType');
  const name = String(action.actionType).replace('sanity.action.document.', '');
  const apply = Object.hasOwn(actions, name) ? actions[name] : undefined;
  if (!apply) throw new ApiError(400, `The local lake has no action "${action.actionType}"`);
  apply(tx, action);
}
