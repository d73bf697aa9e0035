// What is stored, without its values. Kept on disk, so that a start of `pnpm dev` asks a project
// for the revisions, and then only for the documents that have changed.
import { isObject, itemsOf, type Fields } from '@repo/core/json';
import type { SanityClient } from '@sanity/client';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { isSubmission } from '../content-filter.ts';

/** How many documents one request loads. */
const PAGE = 500;

/** An object with its `_type` and its field names, and each kind of item once in its lists. */
function outlineOf(object: Fields): Fields {
  const entries = Object.entries(object).filter(([, value]) => value !== null);
  return Object.fromEntries(
    entries.map(([name, value]) => [name, name === '_type' ? value : emptied(value)]),
  );
}

function emptied(value: unknown): unknown {
  if (!Array.isArray(value)) return isObject(value) ? outlineOf(value) : null;
  return [...new Map(value.map(emptied).map((item) => [JSON.stringify(item), item])).values()];
}

const keyOf = ({ _id, _rev }: Fields): string => `${_id} ${_rev}`;

/** The outline of each document of these types, drafts and versions too. */
export async function readOutlines(
  client: SanityClient,
  types: string[],
  cacheFile: string,
): Promise<Fields[]> {
  const cached: unknown = await readFile(cacheFile, 'utf8')
    .then(JSON.parse)
    .catch(() => []);
  const known = new Map(
    itemsOf(cached)
      .filter(isObject)
      .map((each) => [keyOf(each), each]),
  );

  const query = '*[_type in $types]{ _id, _rev }';
  const listed = await client.fetch<{ _id: string; _rev: string }[]>(query, { types });
  const current = listed.filter((each) => !isSubmission(each));
  const outlines = current.map((each) => known.get(keyOf(each))).filter(isObject);
  const changed = current.filter((each) => !known.has(keyOf(each))).map(({ _id }) => _id);
  for (let start = 0; start < changed.length; start += PAGE) {
    const ids = changed.slice(start, start + PAGE);
    for (const doc of await client.fetch<Fields[]>('*[_id in $ids]', { ids })) {
      outlines.push({ ...outlineOf(doc), _id: doc._id, _rev: doc._rev });
    }
  }

  if (changed.length > 0) {
    await mkdir(dirname(cacheFile), { recursive: true });
    await writeFile(cacheFile, JSON.stringify(outlines));
  }
  return outlines;
}
