// What the webhook and /api/revalidate share: refusals, a bounded body, and the purge itself.
import { getHost } from '../host.ts';
import { tag } from '../tags/names.ts';

const maxBodyBytes = 4.5 * 1024 * 1024;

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

export async function readBody(request: Request): Promise<string> {
  const tooLarge = new Refusal(413, `The body is larger than ${maxBodyBytes / 1024 ** 2} MB.`);
  if (Number(request.headers.get('content-length')) > maxBodyBytes) throw tooLarge;
  const chunks: Uint8Array[] = [];
  let size = 0;
  // Cancelling would close the connection before the sender has read the refusal.
  for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) {
    size += chunk.length;
    if (size > maxBodyBytes) throw tooLarge;
    chunks.push(chunk);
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
  await getHost()?.purge({ tags: [...tags, ...paths.map(tag.path)], paths, origin: url.origin });
}
