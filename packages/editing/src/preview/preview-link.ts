import { apiVersion } from '@sanity/preview-url-secret/constants';
import { createPreviewSecret } from '@sanity/preview-url-secret/create-secret';
import { isRecord, type ConfigContext } from 'sanity';

/** Where a preview starts. Only the Studio can tell that it is in a frame, as in Sanity's Dashboard. */
export const previewRoute = `/api/preview${globalThis.top === globalThis.self ? '' : '?framed'}`;

type Context = Pick<ConfigContext, 'getClient' | 'currentUser'>;

const loadedAt = Date.now();

/**
 * The Studio asks for a link on every edit, so a secret, which is valid for an hour, is reused for
 * 30 minutes.
 */
export const secretsTurn = (): number => Math.floor((Date.now() - loadedAt) / (30 * 60_000));

let kept: { turn: number; secret: ReturnType<typeof createPreviewSecret> } | undefined;

/** A URL that starts a preview at `path`, or the key of a string that says why not. A throw would crash the pane. */
export async function previewLink(
  { getClient, currentUser }: Context,
  origin: string,
  path: string,
  perspective: string[],
  document?: string,
): Promise<string | { problem: string }> {
  if (kept?.turn !== secretsTurn()) {
    const client = getClient({ apiVersion });
    const secret = createPreviewSecret(client, 'preview', location.href, currentUser?.id);
    kept = { turn: secretsTurn(), secret };
  }
  const url = new URL(previewRoute, origin);
  try {
    url.searchParams.set('sanity-preview-secret', (await kept.secret).secret);
  } catch (error) {
    kept = undefined;
    const isForbidden = isRecord(error) && error.statusCode === 403;
    return { problem: isForbidden ? 'pane.forbidden' : 'pane.no-secret' };
  }
  url.searchParams.set('sanity-preview-pathname', path);
  url.searchParams.set('sanity-preview-perspective', perspective.join());
  if (document) url.searchParams.set('document', document);
  return url.href;
}
