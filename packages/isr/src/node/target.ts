import { hasMatcher } from '@repo/core/route-ids';
import { dataParams, dataSuffix } from '@repo/core/sveltekit';
import type { Isr, Manifest } from './manifest.ts';

export interface Target {
  /** The path and the part of the query that the route reads. It is all that a render sees. */
  key: string;
  /** The rest of the query, such as `utm_source=x`. */
  dropped: string;
  isData: boolean;
}

const maxKeyLength = 2048;

/** Under which key a URL is cached, or undefined if it is not. `isrAt` gets the page's decoded path. */
export function targetOf(
  url: string,
  isrAt: (path: string) => Isr | false | undefined,
): Target | undefined {
  const [, path, query = ''] = /^(\/[^?#]*)(?:\?([^#]*))?$/.exec(url) ?? [];
  if (!path) return;
  const isData = path.endsWith(dataSuffix);
  let decoded: string;
  try {
    decoded = decodeURI(isData ? path.slice(0, -dataSuffix.length) || '/' : path);
  } catch {
    return;
  }
  const isr = isrAt(decoded);
  if (!isr) return;

  const allowed = [...(isr.allowQuery ?? []), ...(isData ? dataParams : [])];
  const { kept = [], dropped = [] } = Object.groupBy(query.split('&').filter(Boolean), (pair) =>
    allowed.some((name) => new URLSearchParams(pair).has(name)) ? 'kept' : 'dropped',
  );
  const key = kept.length > 0 ? `${path}?${kept.join('&')}` : path;
  return key.length <= maxKeyLength ? { key, dropped: dropped.join('&'), isData } : undefined;
}

/** `targetOf` for the routes of a build. */
export function createMatcher(manifest: Manifest): (url: string) => Target | undefined {
  // A matcher may turn a URL down, and leave it to a later route that is cached.
  const routes = manifest.routes
    .filter(({ id, isr }) => isr || !hasMatcher(id))
    .map(({ pattern, isr }) => ({ pattern: new RegExp(pattern), isr }));
  const files = new Set(manifest.files);
  const uncached = new RegExp(manifest.uncached ?? '^/_app/');
  const isrAt = (path: string) =>
    !files.has(path.replace(/(?<=.)\/$/, '')) &&
    !uncached.test(encodeURI(path)) &&
    routes.find(({ pattern }) => pattern.test(path))?.isr;
  return (url) => targetOf(url, isrAt);
}
