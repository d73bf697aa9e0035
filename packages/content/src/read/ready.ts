import { withoutControls } from '@repo/seo';
import { formatDate } from '../browser/dates.ts';
import { isObject, type Fields } from '../values.ts';
import { prepareLinks } from './links.ts';
import { createTextPreparer, withUniqueKeys } from './rich-text.ts';
import { nestLists } from './text-tree.ts';

/** A copy of a result as readers get it, and its objects that have a type, each with its document's id. */
export function ready(
  result: unknown,
  locale: string,
): { value: unknown; objects: Map<Fields, unknown> } {
  const prepareText = createTextPreparer();
  const objects = new Map<Fields, unknown>();

  function copy(value: unknown, id?: unknown, key?: string): unknown {
    if (Array.isArray(value)) return nestLists(withUniqueKeys(value.map((item) => copy(item, id))));
    if (isObject(value)) return copyObject(value, value._id ?? id);
    // Slugs stay whole: links encode them, and they have to match.
    if (typeof value !== 'string' || key === 'slug') return value;
    return key === 'longDate' ? formatDate(value, locale) : withoutControls(value);
  }

  function copyObject(value: Fields, id: unknown): Fields {
    const object: Fields = {};
    for (const name in value) object[name] = copy(value[name], id, name);
    if (object._tooDeep) {
      console.error(`A "${object._tooDeep}" is nested in itself too deeply, and is left out.`);
    }
    prepareLinks(object, locale);
    if (object._type) objects.set(prepareText(object), id);
    return object;
  }

  return { value: copy(result), objects };
}
