import { isObject, type Fields } from '@repo/platform/json';
import { withoutControls } from '@repo/seo';
import { formatDate } from '../browser/dates.ts';
import { minutesToRead } from '../text/reading-time.ts';
import { flags } from './aliases.ts';
import { prepareLink, prepareVideo } from './links.ts';
import { createTextPreparer, withUniqueKeys } from './rich-text.ts';
import { nestLists } from './text-tree.ts';

const flagNames = new Set(Object.values(flags));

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
    return withoutControls(value);
  }

  function copyObject(value: Fields, id: unknown): Fields {
    const object: Fields = {};
    for (const name in value) {
      if (!flagNames.has(name)) object[name] = copy(value[name], id, name);
    }
    if (value[flags.longDate] && typeof object.longDate === 'string') {
      object.longDate = formatDate(object.longDate, locale);
    }
    if (value[flags.minutes]) object.minutes = String(minutesToRead(String(object.minutes ?? '')));
    if (object._tooDeep) {
      console.error(`A "${object._tooDeep}" is nested in itself too deeply, and is left out.`);
    }
    if (object._type === 'video') prepareVideo(object);
    // A link that was written through the API may have no `_type`.
    if (object._type === 'link' || value[flags.target]) prepareLink(object, locale);
    if (object._type) objects.set(prepareText(object), id);
    return object;
  }

  return { value: copy(result), objects };
}
