import type { Fields } from '@repo/platform/json';
import { fieldsOf, typeOf } from '../model.ts';

/** Gives an object what its view needs, except under a name that is stored, or that its type has. */
export function addTo(object: Fields, additions: Fields): void {
  const type = typeOf(object._type);
  const taken = type ? fieldsOf(type).map(({ name }) => name) : [];
  for (const name in additions) if (!taken.includes(name)) object[name] ??= additions[name];
}
