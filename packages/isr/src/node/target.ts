import type { Manifest } from './manifest.ts';

export interface Target {
  /** The path and the part of the query that the route reads. It is all that a render sees. */
  key: string;
  /** The rest of the query, such as `utm_source=x`. */
  dropped: string;
  isData: boolean;
}

const maxKeyLength = 2048;
const dataSuffix = '/__data.json';
const dataParams = ['x-sveltekit-invalidated', 'x-sveltekit-trailing-slash'];

/** A function that says under which key a URL is cached, or undefined if it is not. */
export function createMatcher(manifest: Manifest): (url: string) => Target | undefined {
  const routes = manifest.routes.map(({ pattern, isr }) => ({ pattern: new RegExp(pattern), isr }));
  const files = new Set(manifest.files);

  return (url) => {
    const [, path, query = ''] = /^(\/[^?#]*)(?:\?([^#]*))?$/.exec(url) ?? [];
    if (!path || path.startsWith('/_app/')) return;
    const isData = path.endsWith(dataSuffix);
    let decoded: string;
    try {
      decoded = decodeURI(isData ? path.slice(0, -dataSuffix.length) || '/' : path);
    } catch {
      return;
    }
    const isr = !files.has(decoded) && routes.find(({ pattern }) => pattern.test(decoded))?.isr;
    if (!isr) return;

    const allowed = [...(isr.allowQuery ?? []), ...(isData ? dataParams : [])];
    const { kept = [], dropped = [] } = Object.groupBy(query.split('&').filter(Boolean), (pair) =>
      allowed.some((name) => new URLSearchParams(pair).has(name)) ? 'kept' : 'dropped',
    );
    const key = kept.length > 0 ? `${path}?${kept.join('&')}` : path;
    return key.length <= maxKeyLength ? { key, dropped: dropped.join('&'), isData } : undefined;
  };
}
