import { isObject, type Fields } from '@repo/core/json';
import { isPublicId } from '../document.ts';
import { ApiError } from '../errors.ts';
import { parseJson } from '../http/body.ts';
import { Bytes, type LakeRequest, type Routes } from '../http/route.ts';
import { parseQuery, runQuery } from '../query/query.ts';
import { sourceMapOf } from '../query/source-map.ts';
import { View } from '../query/view.ts';

/** Every query has this one sync tag, and every live event names it. */
export const SYNC_TAG = 's1:content';

/** A URL carries each query parameter as JSON, under `$name`. */
export function paramsIn(search: URLSearchParams): Fields {
  const entries = [...search].filter(([name]) => name.startsWith('$'));
  return Object.fromEntries(entries.map(([name, json]) => [name.slice(1), parseJson(json, name)]));
}

function query(request: LakeRequest, text: unknown, params: Fields): Fields {
  const { store, editor, search, version } = request;
  const started = performance.now();
  const perspective = search.get('perspective') || (version >= '2025-02-19' ? 'published' : 'raw');
  if (!/^[\w-]+(,[\w-]+)*$/.test(perspective) || /^raw,|,raw(,|$)/.test(perspective)) {
    throw new ApiError(400, `"${perspective}" is not a perspective`);
  }
  const view = new View(store.documents, perspective, editor);
  const result = runQuery(parseQuery(text, params), view, request.param('dataset'));
  const map = search.get('resultSourceMap') ?? 'false';
  return {
    query: search.get('returnQuery') === 'false' ? undefined : text,
    result: result.value,
    resultSourceMap: map === 'false' ? undefined : sourceMapOf(result, map !== 'true'),
    syncTags: [SYNC_TAG],
    ms: Math.round(performance.now() - started),
  };
}

/** Open to all: a reader who is not the editor sees published, public documents only. */
export const readRoutes: Routes = {
  'GET /data/query/:dataset': (request) =>
    query(request, request.search.get('query'), paramsIn(request.search)),

  async 'POST /data/query/:dataset'(request) {
    const body = await request.json();
    const fields = isObject(body) ? body : {};
    return query(request, fields.query, isObject(fields.params) ? fields.params : {});
  },

  'GET /data/doc/:dataset/:ids'({ store, editor, param, search }) {
    const view = new View(store.documents, 'raw', editor);
    const ids = param('ids').split(',');
    const withVersions = search.get('includeAllVersions') === 'true';
    const versions = withVersions
      ? ids.flatMap((id) => [...store.documents.idsWith('versionOf', id)])
      : [];
    return {
      documents: [...new Set([...ids, ...versions])].flatMap((id) => view.get(id) ?? []),
      omitted: ids
        .filter((id) => !view.get(id))
        .map((id) => ({ id, reason: editor || isPublicId(id) ? 'existence' : 'permission' })),
    };
  },

  'GET /data/export/:dataset'({ store, editor, search }) {
    const types = search.get('types')?.split(',');
    const docs = new View(store.documents, 'raw', editor).all();
    const lines = docs
      .filter((doc) => types?.includes(doc._type) ?? true)
      .map((doc) => Buffer.from(`${JSON.stringify(doc)}\n`));
    return new Bytes(Buffer.concat(lines), { 'content-type': 'application/x-ndjson' });
  },
};
