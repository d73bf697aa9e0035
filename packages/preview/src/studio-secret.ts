import type { SanityClient } from '@sanity/client';
import { schemaType } from '@sanity/preview-url-secret/constants';

const query = `*[_type == "${schemaType}" && secret == $secret][0]{ userId, studioUrl }`;

/**
 * Whether a secret may start an editor's session in this request. Sanity's library also accepts
 * that of Presentation's share menu, which opens every draft. And Presentation's "Open preview" is
 * a plain link with the editor's secret in it, which must not work once it is copied and passed on.
 */
export async function isForRequest(
  client: SanityClient,
  secret: string,
  { headers }: Request,
): Promise<boolean> {
  type Made = { userId: string | null; studioUrl: string | null } | null;
  const made = await client.fetch<Made>(query, { secret }, { perspective: 'raw' });
  if (!made) return false;
  // A script's secret, as that of `pnpm verify`, belongs to no editor.
  if (!made.userId || headers.get('sec-fetch-dest') === 'iframe') return true;
  const from = URL.parse(headers.get('referer') ?? '');
  return !!from && from.origin === URL.parse(made.studioUrl ?? '')?.origin;
}
