// A stand-in for Vercel's ISR cache, written from its documentation. It is not Vercel.
import { invoke, routeTo, type Context } from './output.ts';

/**
 * Where the documentation leaves a point open, `harsh` takes the worse answer: cookies reach a
 * function that fills the cache, Set-Cookie is stored, a page and its data do not refresh together,
 * the path goes into `__pathname` as it is, a refresh by HEAD stores no body, and a 404 is an error.
 *
 * The other modes are harsh with one fault more, which `pnpm verify` has to find: `no-tags`,
 * `no-data-tags`, and `leaky`, which stores what was rendered for a preview.
 */
const mode = process.env.STAND_IN;
const isHarsh = mode !== 'kind';

interface Stored {
  status: number;
  headers: Headers;
  body: ArrayBuffer;
  tags: string[];
  expiresAt: number;
}

const storedStatuses = [200, 301, 302, 307, 308, 404, 410];
const entries = new Map<string, Stored>();

function contextFor(tags: string[]): Context {
  return {
    async addCacheTag(added) {
      const isValid = added.every((tag) => Buffer.byteLength(tag) <= 256 && !tag.includes(','));
      if (!isValid || tags.length + added.length > 128) throw new Error('Invalid cache tags');
      if (mode !== 'no-tags') tags.push(...added);
    },
    waitUntil: (promise) => void promise.catch(console.error),
    purge: {
      async dangerouslyDeleteByTag(purged) {
        if (purged.length > 16) throw new Error('More than 16 tags in one purge');
        for (const [key, entry] of entries) {
          if (entry.tags.some((tag) => purged.includes(tag))) entries.delete(key);
        }
      },
    },
  };
}

function toResponse({ body, status, headers }: Stored, outcome: string): Response {
  return new Response(body, { status, headers: [...headers, ['x-vercel-cache', outcome]] });
}

export async function respond(request: Request): Promise<Response> {
  const { origin, pathname, searchParams } = new URL(request.url);
  const { name, prerender } = routeTo(new URL(request.url), request.method);
  if (!prerender) return invoke(name, request, contextFor([]));

  const allowed = [...searchParams].filter(
    ([key]) => key !== '__pathname' && prerender.allowQuery.includes(key),
  );
  const path = isHarsh ? pathname : encodeURIComponent(pathname);
  const url = `${origin}${name}?__pathname=${path}&${new URLSearchParams(allowed)}`;
  // The answer to a POST is stored and replayed like any other.
  const isRead = request.method === 'GET' || request.method === 'HEAD';
  const key = isRead ? url : `${request.method} ${url}`;

  const token = prerender.bypassToken;
  const isRefresh = !!token && request.headers.get('x-prerender-revalidate') === token;
  const cookies = request.headers.get('cookie')?.split(/; */) ?? [];
  const isBypass = !isRefresh && !!token && cookies.includes(`__prerender_bypass=${token}`);

  async function render(): Promise<Stored> {
    const headers = new Headers(request.headers);
    if (!isBypass && !isHarsh) headers.delete('cookie');
    const tags: string[] = [];
    const method = isRead ? 'GET' : request.method;
    const sent = new Request(url, { method, headers, body: isRead ? null : await request.blob() });
    const response = await invoke(name, sent, contextFor(tags));
    if (mode === 'no-data-tags' && pathname.endsWith('/__data.json')) tags.length = 0;
    const isHidden = !prerender?.exposeErrBody && response.status >= (isHarsh ? 400 : 500);
    const isHeadOnly = isHarsh && isRefresh && request.method === 'HEAD';
    const body = isHidden || isHeadOnly ? new ArrayBuffer(0) : await response.arrayBuffer();
    if (isHidden || isHeadOnly) response.headers.delete('content-length');
    if (body.byteLength > 4.5e6) throw new Error('A response is over 4.5 MB');
    const expiresAt = Date.now() + (prerender?.expiration || Infinity) * 1000;
    const entry = { status: response.status, headers: response.headers, body, tags, expiresAt };
    if ((!isBypass || mode === 'leaky') && storedStatuses.includes(entry.status))
      entries.set(key, entry);
    return entry;
  }

  if (isBypass) return toResponse(await render(), 'BYPASS');
  if (isRefresh) {
    if (!isHarsh) entries.delete(key.replace(/\?(.*)&/, '/__data.json?$1%2F__data.json&'));
    return toResponse(await render(), 'REVALIDATED');
  }
  const entry = entries.get(key);
  if (!entry) return toResponse(await render(), 'MISS');
  if (entry.expiresAt > Date.now()) return toResponse(entry, 'HIT');
  render().catch(console.error);
  return toResponse(entry, 'STALE');
}
