import type { Routable } from '@repo/core';
import { groq, isGuarded, pathOf } from '@repo/site';
import type { RequestEvent } from '@sveltejs/kit';
import type { QueryParams } from '@sanity/client';
import type { Form } from './browser.ts';

/** `locals`, for queries that are put together at run time and so have no generated type. */
export interface Reader {
  content(query: string, params: QueryParams): Promise<unknown>;
}

const holderQuery = '*[_id == $id][0]{ _type, slug, language }';

function fieldsOf(type: string): unknown {
  const name = `${type.replace(/\W/g, '')}Fields`.toLowerCase();
  return Object.entries(groq).find(([each]) => each.toLowerCase() === name)?.[1];
}

function* objectsIn(value: unknown): Generator<Record<string, unknown>> {
  if (typeof value !== 'object' || value === null) return;
  yield { ...value };
  for (const child of Object.values(value)) yield* objectsIn(child);
}

/**
 * The form with a key, at any depth of a document of any type, exactly as a page gets it.
 * One on a guarded page exists only for those whom the site's hooks let into that page.
 */
export async function findForm<Block extends Form>(
  { locals: { content }, fetch }: { locals: Reader; fetch?: RequestEvent['fetch'] },
  id: string,
  key: string,
): Promise<Block | undefined> {
  if (!/^[\w.-]{1,128}$/.test(id)) return;
  const holder = (await content(holderQuery, { id })) as Routable | null;
  const fields = typeof holder?._type === 'string' && fieldsOf(holder._type);
  if (!fields) return;
  const path = pathOf(holder);
  if (path && isGuarded(path)) {
    const page = await fetch?.(path, { method: 'HEAD', redirect: 'manual' });
    if (page && page.status >= 500) throw new Error(`${path} answered ${page.status}.`);
    if (!page?.ok) return;
  }
  const objects: Iterable<object> = objectsIn(
    await content(`*[_id == $id][0]{ ${fields} }`, { id }),
  );
  const isWanted = (object: Partial<Form> & { _type?: unknown }): object is Block =>
    object._type === 'form' && object._key === key && object._document === id;
  return [...objects].find(isWanted);
}
