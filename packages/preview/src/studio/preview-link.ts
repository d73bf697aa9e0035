import { createPreviewSecret } from '@sanity/preview-url-secret/create-secret';
import { apiVersion } from '@sanity/preview-url-secret/constants';
import { isRecord, type ConfigContext } from 'sanity';

/** Where a preview starts. Only the Studio can tell that it is in a frame, as in Sanity's Dashboard. */
export const previewRoute = `/api/preview${globalThis.top === globalThis.self ? '' : '?framed'}`;

type Context = Pick<ConfigContext, 'getClient' | 'currentUser'>;

// The Studio asks for a link on every edit, so one secret serves for half of its hour.
let kept: { until: number; secret: ReturnType<typeof createPreviewSecret> } | undefined;

function explain(error: unknown): Error {
  if (isRecord(error) && error.statusCode === 403) {
    return new Error('Your role cannot open previews. Ask an editor for a share link.');
  }
  return new Error(
    'The preview could not be opened: Sanity did not save its secret. Reload to try again.',
  );
}

/** A URL that starts a preview at `path`, or why there is none. A throw would crash the pane. */
export async function previewLink(
  { getClient, currentUser }: Context,
  origin: string,
  path: string,
  perspective: string[] = ['drafts'],
): Promise<string | Error> {
  if (!kept || kept.until < Date.now()) {
    const client = getClient({ apiVersion });
    const secret = createPreviewSecret(client, 'preview', location.href, currentUser?.id);
    kept = { until: Date.now() + 30 * 60_000, secret };
  }
  const url = new URL(previewRoute, origin);
  try {
    url.searchParams.set('sanity-preview-secret', (await kept.secret).secret);
  } catch (error) {
    kept = undefined;
    return explain(error);
  }
  url.searchParams.set('sanity-preview-pathname', path);
  url.searchParams.set('sanity-preview-perspective', perspective.join());
  return url.href;
}
