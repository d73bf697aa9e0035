import { groq, pathOf } from '@repo/site';
import { holderOf, mayOpen, type Reader } from './about.ts';
import type { Form } from './browser.ts';
import type { FormRequest } from './form-request.ts';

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
  event: FormRequest,
  id: string,
  key: string,
): Promise<Block | undefined> {
  if (!/^[\w.-]{1,128}$/.test(id)) return;
  const locals: Reader = event.locals;
  const holder = await holderOf(event, id);
  const fields = typeof holder?._type === 'string' && fieldsOf(holder._type);
  if (!fields) return;
  const path = pathOf(holder);
  if (path && !(await mayOpen(event, path))) return;
  const objects: Iterable<object> = objectsIn(
    await locals.content(`*[_id == $id][0]{ ${fields} }`, { id }),
  );
  const isWanted = (object: Partial<Form> & { _type?: unknown }): object is Block =>
    object._type === 'form' && object._key === key && object._document === id;
  return [...objects].find(isWanted);
}
