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

/** What a webhook would meet. Undefined if nothing answers, as the site may not be deployed yet. */
export async function knock(
  origin: string,
  headers?: Record<string, string>,
): Promise<Response | undefined> {
  try {
    const signal = AbortSignal.timeout(5000);
    const response = await fetch(origin + webhookPath, { headers, redirect: 'manual', signal });
    await response.body?.cancel();
    return response;
  } catch {
    return undefined;
  }
}

/** Asks a site whether it has moved. */
export async function findMovedOrigin(origin: string): Promise<string | undefined> {
  const answer = await knock(origin);
  return answer && movedOrigin(answer, origin + webhookPath);
}
