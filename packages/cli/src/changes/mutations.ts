import { isDoc, type Doc, type Fields } from '@repo/lake/document';
import { Mutation } from '@sanity/mutator';

type Patch = { id: string; ifRevisionID?: string } & Fields;

/** One mutation, as the HTTP API takes it. */
export type Write =
  | { create: Doc }
  | { createIfNotExists: Doc }
  | { createOrReplace: Doc }
  | { delete: { id: string } }
  | { patch: Patch };

/** Documents by id. Undefined is one that is known not to exist. */
export type State = Map<string, Doc | undefined>;

export interface Change {
  id: string;
  before: Doc | undefined;
  after: Doc | undefined;
}

export function idOf(write: Write): string {
  const [body] = Object.values(write);
  return 'patch' in write || 'delete' in write ? body.id : body._id;
}

function patched(doc: Doc | undefined, { ifRevisionID, ...patch }: Patch): Doc {
  if (!doc) throw new Error('it does not exist');
  if (ifRevisionID && ifRevisionID !== doc._rev)
    throw new Error('ifRevision names another revision');
  const result = new Mutation({ mutations: [{ patch }] }).apply(doc);
  if (isDoc(result) && result._id === doc._id && result._type === doc._type) return result;
  throw new Error('no patch can change _id or _type. Create a new document, and delete this one');
}

/** What a write makes of its document, worked out in memory. */
export function applied(doc: Doc | undefined, write: Write): Doc | undefined {
  if ('patch' in write) return patched(doc, write.patch);
  if ('delete' in write) return undefined;
  if ('createOrReplace' in write) return write.createOrReplace;
  if ('createIfNotExists' in write) return doc ?? write.createIfNotExists;
  if (doc) throw new Error('it exists already. Use createIfNotExists or createOrReplace');
  return write.create;
}
