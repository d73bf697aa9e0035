import { isObject, type Fields } from '@repo/core/json';
import { Mutation } from '@sanity/mutator';
import { isDoc, isValidId, problemWith, type Doc } from '../document.ts';
import { invalid, messageOf } from '../errors.ts';
import { randomId, type Transaction } from './transaction.ts';

export function validId(id: unknown): string {
  if (isValidId(id)) return id;
  throw invalid(`${JSON.stringify(id)} is not a valid document ID`);
}

function validDocument(fields: Fields): Doc {
  const problem = problemWith(fields);
  if (!problem && isDoc(fields)) return fields;
  throw invalid(String(problem));
}

/** Creates or replaces. A new document keeps the dates that it brings, which imports rely on. */
export function put(tx: Transaction, fields: Fields): string {
  const id = validId(fields._id);
  const old = tx.get(id);
  const date = (value: unknown) => (typeof value === 'string' ? value : tx.now);
  const doc = validDocument({
    ...fields,
    _createdAt: date(fields._createdAt ?? old?._createdAt),
    _updatedAt: old ? tx.now : date(fields._updatedAt),
  });
  tx.stage(id, doc, { [old ? 'createOrReplace' : 'create']: doc });
  return id;
}

/** An id that is missing, or ends in a dot, gets a random ending. */
export function create(tx: Transaction, fields: Fields): string {
  const given = fields._id ?? '';
  const id = validId(
    typeof given === 'string' && /^$|\.$/.test(given) ? given + randomId() : given,
  );
  if (tx.get(id)) {
    throw tx.error(409, 'documentAlreadyExistsError', `Document by ID "${id}" already exists`, {
      id,
    });
  }
  return put(tx, { ...fields, _id: id });
}

export function remove(tx: Transaction, id: string): void {
  if (tx.get(id)) tx.stage(id, undefined, { delete: { id } });
}

/** The document, which must exist and, when a revision is named, be at that revision. */
export function existing(tx: Transaction, id: string, revision?: unknown): Doc {
  const doc = tx.get(id);
  if (!doc) {
    throw tx.error(404, 'documentNotFoundError', `The document with the ID "${id}" was not found`, {
      id,
    });
  }
  // Earlier steps of this transaction have already given the staged copy its new revision.
  const current = (tx.store.documents.get(id) ?? doc)._rev;
  if (revision && revision !== current) {
    const description = `Document "${id}" has unexpected revision ID ("${current}"), expected "${revision}"`;
    const details = { id, currentRevisionID: current, expectedRevisionID: revision };
    throw tx.error(409, 'documentRevisionIDDoesNotMatchError', description, details);
  }
  return doc;
}

const everyValue =
  (type: string): ((value: unknown) => boolean) =>
  (value: unknown) =>
    isObject(value) && Object.values(value).every((item) => typeof item === type);

const PATCH_OPERATIONS = new Map<string, (value: unknown) => boolean>([
  ['set', isObject],
  ['setIfMissing', isObject],
  ['unset', (value) => Array.isArray(value) && value.every((path) => typeof path === 'string')],
  ['inc', everyValue('number')],
  ['dec', everyValue('number')],
  ['insert', (value) => isObject(value) && Array.isArray(value.items)],
  ['diffMatchPatch', everyValue('string')],
]);

export function patch(tx: Transaction, id: string, fields: Fields): void {
  const { id: _, query, params, ifRevisionID, ...operations } = fields;
  for (const [name, value] of Object.entries(operations)) {
    if (!PATCH_OPERATIONS.get(name)?.(value)) throw invalid(`Invalid patch operation "${name}"`);
  }
  const old = existing(tx, id, ifRevisionID);
  const mutation = { patch: { ...operations, id } };
  let patched: Fields | null;
  try {
    patched = new Mutation({ mutations: [mutation] }).apply(old);
  } catch (error) {
    throw tx.error(400, 'invalidPatchError', `Cannot patch "${id}": ${messageOf(error)}`, { id });
  }
  if (patched?._id !== id) throw invalid(`A patch cannot change the _id of "${id}"`);
  tx.stage(id, validDocument({ ...patched, _updatedAt: tx.now }), mutation);
}
