// What the webhook and the routes with a token share: refusals, a bounded body, and the purge itself.
import { readBody as readBytes } from '@repo/core/http';
import { isObject } from '@repo/core/json';
import { createHash, timingSafeEqual } from 'node:crypto';
import { getHost } from '../host.ts';
import { hearPurge } from '../queries/hearing.ts';
import { tag } from '../tags/names.ts';

/** Ends a request with this status and message. */
export class Refusal extends Error {
  status: number;
  details: object;

  constructor(status: number, message: string, details = {}) {
    super(message);
    this.status = status;
    this.details = details;
  }
}

/** Called for each request and each deferred purge, with its status and the body of the answer. */
export type Log = (entry: { status: number }) => void;

export async function answer(work: () => Promise<object>, log?: Log): Promise<Response> {
  let status = 200;
  let body: object;
  try {
    body = await work();
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    status = error instanceof Refusal ? error.status : 503;
    body = { message, ...(error instanceof Refusal && error.details) };
  }
  log?.({ status, ...body });
  return Response.json(body, { status, headers: { 'cache-control': 'no-store' } });
}

const digest = (text: string) => createHash('sha256').update(text).digest();

/**
 * Refuses a request whose bearer token is not this variable's value, and every request if the
 * variable is unset.
 */
export function requireBearer({ headers }: Request, name: string, token: string | undefined): void {
  if (!token) throw new Refusal(401, `${name} is unset.`);
  const given = /^Bearer +(.*)$/i.exec(headers.get('authorization') ?? '')?.[1] ?? '';
  if (!timingSafeEqual(digest(given), digest(token))) {
    throw new Refusal(401, `Send ${name} as a bearer token.`);
  }
}

export async function readBody(request: Request, maxMb = 4.5): Promise<string> {
  const body = await readBytes(request, maxMb * 1024 * 1024).catch((error: unknown) => {
    // adapter-node has a limit of its own.
    const isCut = isObject(error) && error.status === 413;
    throw isCut ? new Refusal(413, 'The body is larger than BODY_SIZE_LIMIT.') : error;
  });
  if (!body) throw new Refusal(413, `The body is larger than ${maxMb} MB.`);
  return body.toString();
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    throw new Refusal(400, 'The body is not valid JSON.');
  }
}

/** With no cache in front, as in development, there is nothing to do. */
export async function purge(url: URL, tags: string[], paths: string[]): Promise<void> {
  const all = [...tags, ...paths.map(tag.path)];
  const host = getHost();
  // A host that keeps results passes each purge on itself, from any instance.
  if (!host?.resultsFor) hearPurge(all);
  await host?.purge({ tags: all, paths, origin: url.origin });
}
