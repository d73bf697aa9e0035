import { dataErrors, dataRedirect } from '@repo/core/sveltekit';
import { createHash } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { promisify } from 'node:util';
import {
  brotliCompress,
  brotliCompressSync,
  brotliDecompressSync,
  constants,
  gzipSync,
} from 'node:zlib';

type Encoding = 'identity' | 'gzip' | 'br';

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
  /** An error or a temporary redirect, which a load may give only to those who are not signed in. */
  isRefusal: boolean;
  /** Those that all variants have. */
  headers: string[];
  /** Brotli if the body shrinks. Nearly all clients take that, so any other is made when one asks. */
  variants: Partial<Record<Encoding, Variant>>;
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

/** Threads each keep a heap of their own, so only a large body goes to one. */
async function compress(body: Buffer): Promise<Buffer> {
  if (body.length < 256 * 1024) return brotliCompressSync(body, brotliOptions);
  return promisify(brotliCompress)(body, brotliOptions);
}

function addVariant(entry: Entry, encoding: Encoding, body: Buffer): Variant {
  const named = encoding === 'identity' ? [] : ['content-encoding', encoding];
  const headers = [...entry.headers, 'content-length', String(body.length), ...named];
  entry.bytes += body.length;
  return (entry.variants[encoding] = { headers, body: compact(body) });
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
  const shrinks =
    body.length > 256 &&
    compressible.test(headers.get('content-type') ?? '') &&
    !headers.has('content-encoding');

  const text = common.join('').length + tags.join('').length + tags.length * 40;
  const { status } = response;
  const json = body.subarray(0, 8).toString() === '{"type":' ? body.toString() : '';
  const isDataRedirect = dataRedirect(json) !== undefined;
  const entry: Entry = {
    status,
    etag,
    location,
    isDataRedirect,
    isRefusal:
      (status > 301 && status < 500 && status !== 308) ||
      isDataRedirect ||
      dataErrors(json).length > 0,
    headers: common,
    variants: {},
    tags,
    renderedAt: since,
    expiresAt: since + seconds * 1000,
    retryAt: 0,
    bytes: text + 2048,
  };
  if (shrinks) addVariant(entry, 'br', await compress(body));
  else addVariant(entry, 'identity', body);
  return entry;
}

const acceptsBrotli = /\bbr\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/;
const acceptsGzip = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/;

function variantFor(entry: Entry, accepted: string): Variant {
  const { br, gzip, identity } = entry.variants;
  if (br && acceptsBrotli.test(accepted)) return br;
  const isGzip = br && acceptsGzip.test(accepted);
  const made = isGzip ? gzip : identity;
  if (made) return made;
  const body = brotliDecompressSync(br?.body ?? '');
  return isGzip ? addVariant(entry, 'gzip', gzipSync(body)) : addVariant(entry, 'identity', body);
}

/** A redirect is stored without a query, and gets each request's own. */
function withQuery(location: string, query: string): string {
  const [, address = '', hash = ''] = /^([^#]*)(.*)$/.exec(location) ?? [];
  return query ? `${address}${address.includes('?') ? '&' : '?'}${query}${hash}` : location;
}

/** Whether an entry is the right answer to a request. Otherwise the app has to see that request. */
export function suits(entry: Entry, query: string, { headers }: IncomingMessage): boolean {
  // The app adds the visitor's query to a redirect that is inside a body.
  if (entry.isDataRedirect && query) return false;
  return !entry.isRefusal || !(headers.cookie || headers.authorization);
}

/** An entry grows if it first has to be put in another encoding. */
export function send(
  entry: Entry,
  outcome: Outcome,
  query: string,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const { 'accept-encoding': accepted = '', 'if-none-match': known } = request.headers;
  const variant = variantFor(entry, accepted);
  const headers = [...variant.headers, 'x-cache', outcome];
  if (entry.location) headers.push('location', withQuery(entry.location, query));

  const isKnown = entry.status === 200 && (known === '*' || known?.includes(entry.etag.slice(2)));
  // Node leaves the body out of a 304 and of the answer to HEAD.
  response.writeHead(isKnown ? 304 : entry.status, headers).end(variant.body);
}
