// What the webhook and /api/revalidate share: refusals, a bounded body, and the purge itself.
import { isObject } from '@repo/platform/json';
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

/** Called once for each request, with its status and the body of the answer. */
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

export async function readBody(request: Request, maxMb = 4.5): Promise<string> {
  const maxBodyBytes = maxMb * 1024 * 1024;
  const tooLarge = new Refusal(413, `The body is larger than ${maxMb} MB.`);
  if (Number(request.headers.get('content-length')) > maxBodyBytes) throw tooLarge;
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    // Cancelling would close the connection before the sender has read the refusal.
    for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) {
      size += chunk.length;
      if (size > maxBodyBytes) throw tooLarge;
      chunks.push(chunk);
    }
  } catch (error) {
    // adapter-node has a limit of its own.
    const isCut = error !== tooLarge && isObject(error) && error.status === 413;
    throw isCut ? new Refusal(413, 'The body is larger than BODY_SIZE_LIMIT.') : error;
  }
  return Buffer.concat(chunks).toString();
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
