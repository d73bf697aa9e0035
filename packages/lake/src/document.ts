import { isDeeperThan, isObject, type Fields } from '@repo/core/json';
import { limits } from './limits.ts';

export { isObject, type Fields };

export interface Doc extends Fields {
  _id: string;
  _type: string;
  _rev?: string;
  _createdAt?: string;
  _updatedAt?: string;
}

export const isDoc = (value: unknown): value is Doc =>
  isObject(value) && typeof value._id === 'string' && typeof value._type === 'string';

export const isAsset = ({ _type }: Doc): boolean =>
  _type === 'sanity.imageAsset' || _type === 'sanity.fileAsset';

export const isValidId = (id: unknown): id is string =>
  typeof id === 'string' && /^\w[\w.-]{0,127}$/.test(id) && !id.includes('..');

/** Why these fields cannot be stored as a document, if they cannot. */
export function problemWith(fields: Fields): string | undefined {
  const { _id, _type } = fields;
  if (!isValidId(_id)) return `${JSON.stringify(_id)} is not a valid document ID`;
  if (typeof _type !== 'string' || !/^\w[\w.-]*$/.test(_type)) {
    return `Document "${_id}" needs a valid _type, not ${JSON.stringify(_type)}`;
  }
  if (isDeeperThan(fields, limits.documentDepth)) {
    return `Document "${_id}" is more than ${limits.documentDepth} levels deep`;
  }
}

/** An id with a dot, which includes every draft, is hidden from anonymous readers. */
export const isPublicId = (id: string): boolean => !id.includes('.');

/** The id without its `drafts.` or `versions.<release>.` prefix. */
export const publishedIdOf = (id: string): string => id.replace(/^(drafts|versions\.[^.]+)\./, '');

/** The name of the release that has this id, if one has. Its content is in `versions.<name>.`. */
export const releaseIdOf = (id: string): string | undefined =>
  /^_\.releases\.([^.]+)$/.exec(id)?.[1];

/** Every reference in a value to a document of this dataset. */
export function referencesIn(
  value: unknown,
  found: { id: string; weak: boolean }[] = [],
): { id: string; weak: boolean }[] {
  if (typeof value !== 'object' || value === null) return found;
  if (isObject(value) && typeof value._ref === 'string' && !value._dataset) {
    found.push({ id: value._ref, weak: value._weak === true });
  }
  for (const child of Object.values(value)) referencesIn(child, found);
  return found;
}

/** A deep copy in which `change` has been applied to every object inside, innermost first. */
export function mapObjects<T extends Fields>(
  fields: T,
  change: (object: Fields, inArray: boolean) => Fields,
): T {
  const visit = (value: unknown, inArray: boolean): unknown => {
    if (Array.isArray(value)) return value.map((item) => visit(item, true));
    return isObject(value) ? change(children(value), inArray) : value;
  };
  const children = (object: Fields): Fields =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, visit(value, false)]));
  return { ...fields, ...children(fields) };
}
