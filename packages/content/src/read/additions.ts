import type { Fields } from '@repo/core/json';
import { fieldOf, typeOf } from '@repo/site/model';

/** Adds computed values to an object, but never under the name of a stored or declared field. */
export function addTo(object: Fields, additions: Fields): void {
  const type = typeOf(object._type);
  for (const name in additions) if (!fieldOf(type, name)) object[name] ??= additions[name];
}
