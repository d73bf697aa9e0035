// Unpublishing leaves a draft that is newer than what is live, so "the latest" would be that one.
import { restrict } from '@repo/core/groq';
import type { Viewer } from '@repo/preview';
import type { Stored } from './locals.ts';

/** Makes a preview's reader obey the option `onlyLive`. */
export function withOnlyLive(read: Stored, readPublished: Stored, viewer: Viewer): Stored {
  const own = viewer.isEditor ? [viewer.document ?? []].flat() : viewer.shared;

  return async (query, params, options) => {
    const type = options?.onlyLive;
    if (!type) return read(query, params, options);
    const among = (ids: unknown, filter = '_id in $_ids') =>
      read(
        restrict(query, `(_type != $_type || ${filter})`),
        { ...params, _type: type, _ids: ids },
        options,
      );

    const found = own.length > 0 ? await among(own) : null;
    if (Array.isArray(found) ? found.length > 0 : found) return found;
    const live = await readPublished('*[_type == $type]._id', { type }, { includeHidden: true });
    return among(live, '_id in $_ids || _originalId in path("versions.**")');
  };
}
