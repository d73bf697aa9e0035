import { groq } from '@repo/site';
import type { QueryParams } from '@sanity/client';
import type { Form } from './browser.ts';

/** `locals`, for queries that are put together at run time and so have no generated type. */
export interface Reader {
  content(query: string, params: QueryParams): Promise<unknown>;
}

function fieldsOf(type: string): unknown {
  const name = `${type.replace(/\W/g, '')}Fields`.toLowerCase();
  return Object.entries(groq).find(([each]) => each.toLowerCase() === name)?.[1];
}

function* objectsIn(value: unknown): Generator<Record<string, unknown>> {
  if (typeof value !== 'object' || value === null) return;
  yield { ...value };
  for (const child of Object.values(value)) yield* objectsIn(child);
}

/** The form with a key, at any depth of a document of any type, exactly as a page gets it. */
export async function findForm<Block extends Form>(
  { content }: Reader,
  id: string,
  key: string,
): Promise<Block | undefined> {
  if (!/^[\w.-]{1,128}$/.test(id)) return;
  const type = await content('*[_id == $id][0]._type', { id });
  const fields = typeof type === 'string' && fieldsOf(type);
  if (!fields) return;
  const objects: Iterable<object> = objectsIn(
    await content(`*[_id == $id][0]{ ${fields} }`, { id }),
  );
  const isWanted = (object: Partial<Form> & { _type?: unknown }): object is Block =>
    object._type === 'form' && object._key === key && object._document === id;
  return [...objects].find(isWanted);
}
