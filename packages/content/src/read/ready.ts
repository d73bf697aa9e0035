import { withoutControls } from '@repo/core';
import { isObject, type Fields } from '@repo/core/json';
import { formatDate } from '../browser/dates.ts';
import { minutesToRead } from '../text/reading-time.ts';
import { flags } from './aliases.ts';
import { addHeadingId, anchorsIn, isHidden, optionsOf } from './block-options.ts';
import { createIds, type Ids } from './ids.ts';
import { inkOf } from './ink.ts';
import { prepareLink, prepareVideo } from './links.ts';
import { prepareText, withUniqueKeys } from './rich-text.ts';
import { nestLists } from './text-tree.ts';

const flagNames = new Set(Object.values(flags));

interface Options {
  /** Keeps hidden blocks, for a view to mark. */
  isPreview?: boolean;
  /** For results that are shown on one page. */
  ids?: Ids;
}

/** A copy of a result as readers get it, and its objects that have a type, each with its document's id. */
export function ready(
  result: unknown,
  locale: string,
  { isPreview = false, ids = createIds() }: Options = {},
): { value: unknown; objects: Map<Fields, unknown> } {
  // Where two want the same id, an editor's anchor comes first, then rich text, then a block's heading.
  const anchors = anchorsIn(result, ids);
  const isShown = (value: unknown) => isPreview || !isHidden(value);
  const objects = new Map<Fields, unknown>();

  function copy(value: unknown, id?: unknown, key?: string): unknown {
    // Slugs stay whole: links encode them, and they have to match.
    if (typeof value === 'string') return key === 'slug' ? value : withoutControls(value);
    if (isObject(value)) return isShown(value) ? copyObject(value, value._id ?? id) : null;
    if (!Array.isArray(value)) return value;
    return nestLists(withUniqueKeys(value.filter(isShown).map((item) => copy(item, id))));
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
    const ink = object.isOpaque === false && inkOf(object.lqip);
    if (ink) object.ink ??= ink;
    if (object._type === 'video') prepareVideo(object);
    // A link that was written through the API may have no `_type`.
    if (object._type === 'link' || value[flags.target]) prepareLink(object, locale);
    if (object.blockOptions) object.blockOptions = optionsOf(object, anchors.get(value));
    prepareText(object, ids);
    if (object._type) objects.set(object, id);
    return object;
  }

  const value = copy(result);
  for (const object of objects.keys()) addHeadingId(object, ids);
  return { value, objects };
}
