// The two ways into a preview: the Studio's secret, and a share link.
import type { SanityClient } from '@sanity/client';
import { validatePreviewUrl } from '@sanity/preview-url-secret';
import type { RequestEvent } from '@sveltejs/kit';
import { sessionSeconds, toDocument, toPerspective, type Session } from './session.ts';
import { openLink, type PagesOf } from './sharing.ts';
import { isForRequest } from './studio-secret.ts';

/** A new session, and the path at which it starts. */
export type Entry = { session: Session; target?: string } | undefined;

export async function enterAsEditor(
  client: SanityClient,
  { url, request }: Pick<RequestEvent, 'url' | 'request'>,
): Promise<Entry> {
  // Given no secret, the library logs the client, token and all.
  const secret = url.searchParams.get('sanity-preview-secret');
  if (!secret || !(await isForRequest(client, secret, request))) return;
  const result = await validatePreviewUrl(client, url.href);
  if (!result.isValid) return;
  const { headers } = request;
  const session = {
    expires: Date.now() + sessionSeconds * 1000,
    perspective: toPerspective(result.studioPreviewPerspective),
    document: toDocument(url.searchParams.get('document')),
    // With `framed`, the Studio is on this site but itself inside another.
    isCrossSite:
      headers.get('sec-fetch-dest') === 'iframe' &&
      (headers.get('sec-fetch-site') === 'cross-site' || url.searchParams.has('framed')),
  };
  return { session, target: result.redirectTo };
}

export async function enterAsGuest(
  client: SanityClient,
  secret: string,
  pagesOf: PagesOf,
): Promise<Entry> {
  const link = await openLink(client, 'secret', secret);
  if (!link) return;
  // Looked up now, as a slug may have changed since the link was sent.
  const [first] = await pagesOf(link.named);
  const session = { expires: Date.parse(link.expiresAt), share: link._id, perspective: ['drafts'] };
  return { session, target: first?.path ?? link.path };
}
