import type { ContentSourceMap, QueryParams, SanityClient } from '@sanity/client';
import { jsonPathToStudioPath, resolveEditInfo, studioPath } from '@sanity/client/csm';
import { stegaEncodeSourceMap, type ContentSourceMapParsedPath } from '@sanity/client/stega';
import { createDataAttribute } from '@sanity/visual-editing/create-data-attribute';
import type { Editor } from './viewer.ts';

/** Where a string is stored: its document's type, and the fields and items on the way to it. */
export interface TextSource {
  type: string;
  /** An item has a `type` if the query selects its `_type`. */
  path: (string | { type?: string })[];
}

/**
 * Only text that readers see gets stega, the invisible data of click-to-edit, so that a value that ends
 * up in a class, a URL or a comparison never has it.
 */
export interface DraftOptions {
  studioUrl: string;
  isText?: (source: TextSource) => boolean;
  /** Names of fields that get stega, whatever `isText` says. */
  textFields?: string[];
}

type Path = (string | number)[];

/** An item in a list at the top of a document. */
interface Block {
  id: string;
  list: unknown;
}

const fieldAt = (path: ContentSourceMapParsedPath) =>
  studioPath.toString(jsonPathToStudioPath(path));

/** Gives each block and image an `_edit`, for `data-sanity`. Returns their types, by their place. */
function markObjects(
  result: unknown,
  map: ContentSourceMap,
  studioUrl: string,
): Map<string, string> {
  const types = new Map<string, string>();
  function mark(value: object, path: Path, outer?: Block): Block | undefined {
    if (!('_type' in value) || value._type === 'span') return;
    const resultPath = [...path, '_type'];
    const source = resolveEditInfo({ resultSourceMap: map, resultPath, studioUrl });
    if (!source || typeof source.path === 'string' || source.path.length < 2) return;
    const { id, type } = source;
    const field = fieldAt(source.path.slice(0, -1));
    types.set(`${id} ${field}`, String(value._type));
    if (value._type === 'block') return;
    const block = source.path.length === 3 ? { id, list: source.path[0] } : undefined;
    // Only the innermost target can be dragged, so a shared section's blocks leave that to it.
    if (block && outer?.list === block.list && outer?.id !== id) return;
    const attribute = createDataAttribute({ baseUrl: studioUrl, id, type, path: field });
    Object.assign(value, { _edit: attribute.toString() });
    return block;
  }
  function visit(value: unknown, path: Path, outer?: Block): void {
    if (typeof value !== 'object' || value === null) return;
    const block = mark(value, path, outer) ?? outer;
    for (const [key, child] of Object.entries(value)) {
      visit(child, [...path, Array.isArray(value) ? Number(key) : key], block);
    }
  }
  visit(result, []);
  return types;
}

/** Runs a query as an editor sees the content. With `clickToEdit`, the result is click-to-edit. */
export async function fetchDrafts(
  client: SanityClient,
  { perspective: names }: Editor,
  clickToEdit: DraftOptions | undefined,
  query: string,
  params: QueryParams,
): Promise<unknown> {
  const [first] = names;
  const { result, resultSourceMap } = await client.fetch<unknown>(query, params, {
    perspective: first === 'drafts' || first === 'published' ? first : names,
    filterResponse: false,
    resultSourceMap: !!clickToEdit && 'withKeyArraySelector',
  });
  if (!clickToEdit || !resultSourceMap) return result;

  const { studioUrl, isText, textFields } = clickToEdit;
  const types = markObjects(result, resultSourceMap, studioUrl);
  return stegaEncodeSourceMap(result, resultSourceMap, {
    enabled: true,
    studioUrl,
    filter(found) {
      const { sourcePath, sourceDocument, value, filterDefault } = found;
      const path = sourcePath.map((step, index) =>
        typeof step === 'string'
          ? step
          : { type: types.get(`${sourceDocument._id} ${fieldAt(sourcePath.slice(0, index + 1))}`) },
      );
      const isNamed = textFields?.includes(path.findLast((step) => typeof step === 'string') ?? '');
      const isMarked = isNamed || isText?.({ type: sourceDocument._type, path });
      return !!isMarked && !!value.trim() && filterDefault(found);
    },
  });
}
