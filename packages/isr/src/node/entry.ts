import { createHash } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { promisify } from 'node:util';
import { brotliCompress, brotliCompressSync, constants, gzip, gzipSync } from 'node:zlib';

interface Variant {
  /** Names and values in turn, as `writeHead` takes them fastest. */
  headers: string[];
  body: Buffer;
}

/** A response, ready to be written in any encoding. */
export interface Entry {
  status: number;
  etag: string;
  location?: string;
  /** A redirect inside `__data.json`, which has status 200. */
  isDataRedirect: boolean;
  identity: Variant;
  gzip?: Variant;
  br?: Variant;
  tags: string[];
  renderedAt: number;
  expiresAt: number;
  /** After a failed refresh, when to try again. */
  retryAt: number;
  bytes: number;
}

export type Outcome = 'HIT' | 'MISS' | 'STALE' | 'BYPASS';

const compressible = /^text\/|json|xml|javascript/;
// The default window takes megabytes for each page under way, which the allocator then keeps.
const brotliOptions = {
  params: { [constants.BROTLI_PARAM_QUALITY]: 5, [constants.BROTLI_PARAM_LGWIN]: 16 },
};

/** zlib answers with a slice of a larger buffer, which would stay alive uncounted. */
const compact = (bytes: Uint8Array) => Buffer.from(new Uint8Array(bytes).buffer);

/** Gzip and brotli. Threads each keep a heap of their own, so only a large body goes to one. */
async function compress(body: Buffer): Promise<Buffer[]> {
  if (body.length < 256 * 1024) return [gzipSync(body), brotliCompressSync(body, brotliOptions)];
  return Promise.all([promisify(gzip)(body), promisify(brotliCompress)(body, brotliOptions)]);
}

/** It expires `seconds` after `since`, the time at which its content was read. */
export async function toEntry(
  response: Response,
  tags: string[],
  seconds: number,
  since = Date.now(),
): Promise<Entry> {
  const body = Buffer.from(await response.arrayBuffer());
  // Weak, as all encodings share it.
  const etag = `W/"${createHash('sha1').update(body).digest('base64url')}"`;
  const headers = new Headers(response.headers);
  const location = headers.get('location') ?? undefined;
  for (const name of ['content-length', 'location']) headers.delete(name);
  headers.set('etag', etag);
  headers.append('vary', 'accept-encoding');

  const common = [...headers].flat();
  const variant = (body: Buffer, ...more: string[]) => ({
    headers: [...common, 'content-length', String(body.length), ...more],
    body,
  });
  const shrinks =
    body.length > 256 &&
    compressible.test(headers.get('content-type') ?? '') &&
    !headers.has('content-encoding');
  const [gzipped, brotli] = shrinks ? await compress(body) : [];

  const text = common.join('').length + tags.join('').length + tags.length * 40;
  return {
    status: response.status,
    etag,
    location,
    isDataRedirect: body.subarray(0, 18).toString() === '{"type":"redirect"',
    identity: variant(body),
    gzip: gzipped && variant(compact(gzipped), 'content-encoding', 'gzip'),
    br: brotli && variant(compact(brotli), 'content-encoding', 'br'),
    tags,
    renderedAt: since,
    expiresAt: since + seconds * 1000,
    retryAt: 0,
    bytes: body.length + (gzipped?.length ?? 0) + (brotli?.length ?? 0) + text + 2048,
  };
}

const acceptsBrotli = /\bbr\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/;
const acceptsGzip = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/;

/** A redirect is stored without a query, and gets each request's own. */
function withQuery(location: string, query: string): string {
  const [, address = '', hash = ''] = /^([^#]*)(.*)$/.exec(location) ?? [];
  return query ? `${address}${address.includes('?') ? '&' : '?'}${query}${hash}` : location;
}

export function send(
  entry: Entry,
  outcome: Outcome,
  query: string,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const { 'accept-encoding': accepted = '', 'if-none-match': known } = request.headers;
  const variant =
    (acceptsBrotli.test(accepted) && entry.br) ||
    (acceptsGzip.test(accepted) && entry.gzip) ||
    entry.identity;
  const headers = [...variant.headers, 'x-cache', outcome];
  if (entry.location) headers.push('location', withQuery(entry.location, query));

  const isKnown = entry.status === 200 && (known === '*' || known?.includes(entry.etag.slice(2)));
  // Node leaves the body out of a 304 and of the answer to HEAD.
  response.writeHead(isKnown ? 304 : entry.status, headers).end(variant.body);
}
