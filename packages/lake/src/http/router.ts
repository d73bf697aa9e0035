import type { IncomingMessage } from 'node:http';
import { assetRoutes, publicAssetRoutes } from '../api/assets.ts';
import { historyRoutes } from '../api/history.ts';
import { projectRoutes, publicProjectRoutes } from '../api/project.ts';
import { readRoutes } from '../api/read.ts';
import { streamRoutes } from '../api/streams.ts';
import { writeRoutes } from '../api/write.ts';
import { ApiError } from '../errors.ts';
import { limits } from '../limits.ts';
import type { Store } from '../store/store.ts';
import { parseJson, readBytes } from './body.ts';
import type { Handler, Routes } from './route.ts';

const compile = (
  routes: Routes,
  open: boolean,
): { pattern: RegExp; handler: Handler; open: boolean }[] =>
  Object.entries(routes).map(([route, handler]) => ({
    pattern: new RegExp(`^${route.replace(/:(\w+)/g, '(?<$1>[^/]+)')}/?$`),
    handler,
    open,
  }));

const table = [
  ...compile(
    { ...readRoutes, ...streamRoutes, ...publicAssetRoutes, ...publicProjectRoutes },
    true,
  ),
  ...compile({ ...writeRoutes, ...assetRoutes, ...historyRoutes, ...projectRoutes }, false),
];

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new ApiError(400, `"${text}" is not valid in a URL`);
  }
}

/** Finds a request's handler and returns its answer. */
export async function dispatch(
  request: IncomingMessage,
  store: Store,
  editor: boolean,
): Promise<unknown> {
  const url = new URL(`http://lake${request.url}`);
  const [, version = '1', path] = /^(?:\/v(1|X|[\d-]{10})(?=\/))?(.*)$/.exec(url.pathname) ?? [];
  const target = `${request.method === 'HEAD' ? 'GET' : request.method} ${path}`;
  for (const { pattern, handler, open } of table) {
    const match = pattern.exec(target);
    if (!match) continue;
    if (!open && !editor) throw new ApiError(401, `${target} needs the local lake's LAKE_TOKEN`);
    return handler({
      store,
      editor,
      version,
      param: (name) => decode(match.groups?.[name] ?? ''),
      search: url.searchParams,
      headers: request.headers,
      bytes: (limit) => readBytes(request, limit),
      json: async () =>
        parseJson(String(await readBytes(request, limits.requestBytes)), 'The body'),
    });
  }
  throw new ApiError(404, `The local lake has no endpoint ${target}`);
}
