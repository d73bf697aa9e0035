import { withoutControls } from '@repo/seo';
import { formatDate } from '../browser/dates.ts';
import { isObject, type Fields } from '../values.ts';
import { prepareLinks } from './links.ts';
import { createTextPreparer, withUniqueKeys } from './rich-text.ts';

/** A copy of a result as readers get it, and the objects in it that have a type. */
export function ready(result: unknown, locale: string): { value: unknown; objects: Fields[] } {
  const prepareText = createTextPreparer();
  const objects: Fields[] = [];

  function copy(value: unknown, key?: string): unknown {
    if (Array.isArray(value)) return withUniqueKeys(value.map((item) => copy(item)));
    if (isObject(value)) return copyObject(value);
    // Slugs stay whole: links encode them, and they have to match.
    if (typeof value !== 'string' || key === 'slug') return value;
    return key === 'longDate' ? formatDate(value, locale) : withoutControls(value);
  }

  function copyObject(value: Fields): Fields {
    const object: Fields = {};
    for (const name in value) object[name] = copy(value[name], name);
    if (object._tooDeep) {
      console.error(`A "${object._tooDeep}" is nested in itself too deeply, and is left out.`);
    }
    prepareLinks(object, locale);
    if (object._type) objects.push(prepareText(object));
    return object;
  }

  return { value: copy(result), objects };
}
