import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { ApiError } from '../errors.ts';

export interface Access {
  token: string;
  editorOrigins: string[];
}

const digest = (text: string): NonSharedBuffer => createHash('sha256').update(text).digest();

/** Whether the request is the editor's. Throws when it may not even read. */
export function isEditor({ headers }: IncomingMessage, { token, editorOrigins }: Access): boolean {
  // A page that points its own domain at 127.0.0.1 sends no Origin on a GET, but its Host shows.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? '')) {
    throw new ApiError(403, 'The local lake answers only as 127.0.0.1 or localhost');
  }
  if (headers.origin !== undefined && !editorOrigins.includes(headers.origin)) {
    throw new ApiError(403, `The local lake does not accept requests from ${headers.origin}`);
  }
  if (headers.origin !== undefined) return true;
  if (headers.authorization === undefined) return false;
  const given = headers.authorization.replace(/^Bearer\s+/i, '');
  if (token && timingSafeEqual(digest(given), digest(token))) return true;
  throw new ApiError(401, "The token is not the local lake's LAKE_TOKEN");
}
