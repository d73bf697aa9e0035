import { isObject, type Fields } from '@repo/core/json';
import type { SanityClient } from '@sanity/client';

type Stored = Fields & { _type: string };

/** The id that a value needs in this dataset, if it is a strong reference. */
function targetOf(value: unknown): string | undefined {
  if (!isObject(value) || value._weak || value._dataset) return;
  // One to Sanity's Media Library has a colon.
  return typeof value._ref === 'string' && !value._ref.includes(':') ? value._ref : undefined;
}

function targetsIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  const id = targetOf(value);
  return id ? [id] : Object.values(value).flatMap(targetsIn);
}

/**
 * An old version as it can be stored now, and the number of references, images and files that it
 * has lost. Undefined if all that it refers to is still there.
 */
export async function withoutDeleted(
  client: Pick<SanityClient, 'fetch'>,
  version: Stored,
): Promise<{ document: Stored; count: number } | undefined> {
  const targets = targetsIn(version);
  const found = await client.fetch<{ _id: string; _type: string }[]>(
    '*[_id in $ids]{ _id, _type }',
    { ids: targets.flatMap((id) => [id, `drafts.${id}`]) },
    { perspective: 'raw' },
  );
  const types = new Map(found.map(({ _id, _type }) => [_id, _type]));
  if (targets.every((id) => types.has(id))) return;

  const isDeleted = (id?: string) => id && !types.has(id) && !types.has(`drafts.${id}`);
  const isKept = (value: unknown) =>
    !isDeleted(targetOf(value)) && !(isObject(value) && isDeleted(targetOf(value.asset)));
  const mendFields = (fields: Fields): Fields =>
    Object.fromEntries(
      Object.entries(fields).flatMap(([name, value]) =>
        isKept(value) ? [[name, mend(value)]] : [],
      ),
    );
  function mend(value: unknown): unknown {
    if (Array.isArray(value)) return value.filter(isKept).map(mend);
    if (!isObject(value)) return value;
    const id = targetOf(value);
    if (!id || types.has(id)) return mendFields(value);
    // As the Studio refers to a document that is only a draft.
    return { ...value, _weak: true, _strengthenOnPublish: { type: types.get(`drafts.${id}`) } };
  }

  const document: Stored = { ...mendFields(version), _type: version._type };
  delete document._rev;
  delete document._updatedAt;
  delete document._system;
  return { document, count: targets.filter(isDeleted).length };
}
