// Runs the schema's real rules, as the Studio does before it publishes.
import { siteUrl } from '@repo/core';
import { isObject, itemsOf } from '@repo/core/json';
import type { Doc } from '@repo/lake/document';
import { typeNames, typeOf, type Shape } from '@repo/site/model';
import { hasEnded, referencesIn } from '@repo/site/publish';
import type { SanityClient } from '@sanity/client';
import { once } from 'node:events';
import { MessageChannel, Worker } from 'node:worker_threads';
import { fitFields } from '../import/field-values.ts';
import { standIns } from '../sync/uploads.ts';
import type { Answer, Marker, Question } from './worker.ts';

export interface Problem {
  /** Such as `blocks[2].heading`. Empty for the whole document. */
  field: string;
  message: string;
  /** Only an error keeps a document from being published. */
  level: 'error' | 'warning' | 'info';
  /** Sanity's, such as `value.required`. */
  code?: string;
}

/** Each may have a rule that makes a request. */
const AT_ONCE = 25;

export const describe = ({ field, message }: Problem): string =>
  field ? `${field}: ${message}` : message;

export const documentTypes: string[] = typeNames.filter(
  (name) => typeOf(name)?.kind === 'document',
);

export function documentType(name: string | undefined): Shape {
  const shape = typeOf(name);
  if (shape?.kind === 'document') return shape;
  const problem = name ? `The schema has no document type "${name}".` : 'Add --type.';
  throw new Error(`${problem} Use one of: ${documentTypes.join(', ')}.`);
}

let worker: Worker | undefined;

async function ask(question: Question): Promise<Marker[][]> {
  const SANITY_STUDIO_ENV = JSON.stringify({ PUBLIC_SITE_URL: siteUrl(process.env) });
  worker ??= new Worker(new URL(import.meta.resolve('./worker.ts')), {
    env: { ...process.env, SANITY_STUDIO_ENV },
  });
  // Only a question that is open keeps the process alive.
  worker.unref();
  const { port1, port2: port } = new MessageChannel();
  worker.postMessage({ ...question, port }, [port]);
  const [answer]: Answer[] = await once(port1, 'message').finally(() => port1.close());
  if (answer && 'markers' in answer) return answer.markers;
  throw new Error(`Cannot load the schema: ${answer?.mistake}`);
}

/** With positions, as a feed has no keys. */
function fieldAt(doc: Doc, path: Marker['path']): string {
  let [value, field]: [unknown, string] = [doc, ''];
  for (const segment of path) {
    const isItem = (item: unknown) => Object(item)._key === Object(segment)._key;
    const step = typeof segment === 'object' ? itemsOf(value).findIndex(isItem) : segment;
    field += typeof step === 'number' ? `[${step}]` : `.${step}`;
    value = isObject(value) || Array.isArray(value) ? Reflect.get(value, step) : undefined;
  }
  return field.slice(1);
}

/** What the Studio shows as unknown, and no rule looks at. */
function strangersIn(doc: Doc): Problem[] {
  const found: Problem[] = [];
  const differs = (problem: string) => {
    const [field = '', ...words] = problem.slice(1).split(' ');
    found.push({ field, message: `It ${words.join(' ')}`, level: 'warning' });
  };
  fitFields(doc, documentType(doc._type), '', { differs });
  return found;
}

/** The problems of each document. References to `coming` are taken to have their targets. */
export async function validateDocuments(
  client: SanityClient,
  all: Doc[],
  coming: string[] = [],
): Promise<Problem[][]> {
  const { projectId, dataset, apiHost, apiVersion, useProjectHostname, token } = client.config();
  const config = {
    projectId,
    dataset,
    apiHost,
    apiVersion,
    useProjectHostname,
    token,
    useCdn: false,
  };
  const present = new Set([...coming, ...Object.values(standIns)]);
  const results: Problem[][] = [];
  for (let start = 0; start < all.length; start += AT_ONCE) {
    const batch = all.slice(start, start + AT_ONCE).map((doc) => {
      return { doc, references: referencesIn(doc).map(({ reference }) => reference) };
    });
    const ids = [
      ...new Set(batch.flatMap(({ references }) => references.map(({ _ref }) => _ref))),
    ].filter((id) => !present.has(id));
    const found = ids.length > 0 ? await client.fetch<string[]>('*[_id in $ids]._id', { ids }) : [];
    for (const id of found) present.add(id);
    // A link to a page that has ended stays valid.
    const documents = batch.map(({ doc, references }) => ({
      doc,
      present: references.flatMap((each) =>
        present.has(each._ref) || hasEnded(each) ? each._ref : [],
      ),
    }));
    const markers = await ask({ config, documents });
    for (const [at, { doc }] of batch.entries()) {
      const broken = (markers[at] ?? []).map(({ path, ...marker }) => ({
        field: fieldAt(doc, path),
        ...marker,
      }));
      const isNew = ({ field }: Problem) => !broken.some((each) => each.field === field);
      results.push([...broken, ...strangersIn(doc).filter(isNew)]);
    }
  }
  return results;
}
