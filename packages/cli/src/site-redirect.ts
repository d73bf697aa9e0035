/** The other origin to which an answer sends the same path, as an apex domain does to `www`. */
export function movedOrigin(
  { headers }: Pick<Response, 'headers'>,
  url: string,
): string | undefined {
  const [asked, target] = [new URL(url), URL.parse(headers.get('location') ?? '', url)];
  const hasMoved = target && target.origin !== asked.origin && target.pathname === asked.pathname;
  return hasMoved ? target.origin : undefined;
}

/** Asks a site whether it has moved. One that does not answer may not be deployed yet. */
export async function findMovedOrigin(origin: string): Promise<string | undefined> {
  const url = `${origin}/api/webhooks/sanity`;
  try {
    const response = await fetch(url, { redirect: 'manual', signal: AbortSignal.timeout(5000) });
    await response.body?.cancel();
    return movedOrigin(response, url);
  } catch {
    return undefined;
  }
}
