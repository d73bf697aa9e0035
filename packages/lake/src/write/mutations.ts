import { isObject, type Fields } from '@repo/core/json';
import { isDoc, mapObjects } from '../document.ts';
import { invalid } from '../errors.ts';
import { parseQuery, runQuery } from '../query/query.ts';
import { View } from '../query/view.ts';
import { create, patch, put, remove, validId } from './operations.ts';
import { randomId, type Transaction } from './transaction.ts';

export interface MutationResult {
  id: string;
  operation: 'create' | 'update' | 'delete' | 'none';
}

/** Stages one mutation of the mutate endpoint. */
export function applyMutation(tx: Transaction, mutation: unknown): MutationResult[] {
  const [entry, ...extra] = isObject(mutation) ? Object.entries(mutation) : [];
  const [name, body] = entry ?? [];
  if (!isObject(body) || extra.length > 0) {
    throw invalid(`Mutation ${tx.index} must be an object with exactly one operation`);
  }
  switch (name) {
    case 'create':
      return [{ id: create(tx, body), operation: 'create' }];
    case 'createIfNotExists':
    case 'createOrReplace': {
      const id = validId(body._id);
      if (!tx.get(id)) return [{ id: put(tx, body), operation: 'create' }];
      if (name === 'createIfNotExists') return [{ id, operation: 'none' }];
      return [{ id: put(tx, body), operation: 'update' }];
    }
    case 'patch':
      return targets(tx, body).map((id) => {
        patch(tx, id, body);
        return { id, operation: 'update' };
      });
    case 'delete':
      return targets(tx, body).flatMap((id) => {
        if (!tx.get(id)) return [];
        remove(tx, id);
        return { id, operation: 'delete' };
      });
    default:
      throw invalid(`The local lake has no mutation "${name}"`);
  }
}

/** A query selects from the dataset as it was before the transaction, as on Sanity. */
function targets(tx: Transaction, { id, query, params }: Fields): string[] {
  if (query === undefined) return [validId(id)];
  const tree = parseQuery(query, isObject(params) ? params : {});
  const { value } = runQuery(tree, new View(tx.store.documents, 'raw', true));
  return [value].flat().flatMap((doc) => (isDoc(doc) ? doc._id : []));
}

/** `autoGenerateArrayKeys`: gives a `_key` to each object in an array that has none. */
export function withArrayKeys(mutation: unknown): unknown {
  if (!isObject(mutation)) return mutation;
  return mapObjects(mutation, (object, inArray) =>
    inArray && !object._key ? { ...object, _key: randomId().slice(0, 12) } : object,
  );
}
