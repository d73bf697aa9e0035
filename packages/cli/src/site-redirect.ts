export const webhookPath = '/api/webhooks/sanity';

/** The other origin to which an answer sends the same path, as an apex domain does to `www`. */
export function movedOrigin(
  { headers }: Pick<Response, 'headers'>,
  url: string,
): string | undefined {
  const [asked, target] = [new URL(url), URL.parse(headers.get('location') ?? '', url)];
  const hasMoved = target && target.origin !== asked.origin && target.pathname === asked.pathname;
  return hasMoved ? target.origin : undefined;
}

/** An answer without its body. Undefined if there is none, as the site may not be deployed yet. */
export async function answerOf(
  url: string,
  init: RequestInit,
  timeout = 30_000,
): Promise<Response | undefined> {
  try {
    const signal = AbortSignal.timeout(timeout);
    const response = await fetch(url, { ...init, redirect: 'manual', signal });
    await response.body?.cancel();
    return response;
  } catch {
    return undefined;
  }
}

/** What a webhook would meet. */
export const knock = (origin: string, headers?: HeadersInit): Promise<Response | undefined> =>
  answerOf(origin + webhookPath, { headers }, 5000);

/** Asks a site whether it has moved. */
export async function findMovedOrigin(origin: string): Promise<string | undefined> {
  const answer = await knock(origin);
  return answer && movedOrigin(answer, origin + webhookPath);
}
