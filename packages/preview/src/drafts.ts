import type { ContentSourceMap, QueryParams, SanityClient } from '@sanity/client';
import { resolveEditInfo, studioPath, jsonPathToStudioPath } from '@sanity/client/csm';
import { createDataAttribute } from '@sanity/visual-editing/create-data-attribute';
import type { Viewer } from './preview.ts';

export interface DraftOptions {
  studioUrl: string;
  /**
   * The fields whose text is shown to readers. Only these get the invisible marks of click-to-edit,
   * so that a value that ends up in a class, a URL or a comparison never has them.
   */
  textFields: string[];
}

/** Gives each block and image an `_edit`, for its element's `data-sanity`. */
function markObjects(
  value: unknown,
  path: (string | number)[],
  map: ContentSourceMap,
  studioUrl: string,
): void {
  if (typeof value !== 'object' || value === null) return;
  for (const [key, child] of Object.entries(value)) {
    markObjects(child, [...path, Array.isArray(value) ? Number(key) : key], map, studioUrl);
  }
  if (!('_type' in value) || value._type === 'block' || value._type === 'span') return;
  const source = resolveEditInfo({
    resultSourceMap: map,
    resultPath: [...path, '_type'],
    studioUrl,
  });
  if (!source || typeof source.path === 'string' || source.path.length < 2) return;
  const field = studioPath.toString(jsonPathToStudioPath(source.path.slice(0, -1)));
  const attribute = createDataAttribute({
    baseUrl: studioUrl,
    id: source.id,
    type: source.type,
    path: field,
  });
  Object.assign(value, { _edit: attribute.toString() });
}

/** Runs a query as this viewer sees the content. For an editor, the result is click-to-edit. */
export async function fetchDrafts(
  client: SanityClient,
  { perspective: names, isEditor }: Viewer,
  { studioUrl, textFields }: DraftOptions,
  query: string,
  params: QueryParams,
): Promise<unknown> {
  const [first] = names;
  const perspective = first === 'drafts' || first === 'published' ? first : names;
  const { result, resultSourceMap } = await client.fetch<unknown>(query, params, {
    perspective,
    filterResponse: false,
    stega: isEditor && {
      enabled: true,
      studioUrl,
      filter: ({ sourcePath, value, filterDefault, ...rest }) => {
        const field = sourcePath.findLast((segment) => typeof segment === 'string');
        const isText = typeof field === 'string' && textFields.includes(field) && !!value.trim();
        return isText && filterDefault({ sourcePath, value, filterDefault, ...rest });
      },
    },
  });
  if (resultSourceMap) markObjects(result, [], resultSourceMap, studioUrl);
  return result;
}
