import { apiVersion } from '@repo/env';
import { isRoutedType, pathOf } from '@repo/schema';
import { createPreviewSecret } from '@sanity/preview-url-secret/create-secret';
import { definePlugin, type SanityDocument } from 'sanity';
import { Iframe, type IframeOptions } from 'sanity-plugin-iframe-pane';
import type { DefaultDocumentNodeResolver } from 'sanity/structure';

const previewRoute = '/api/preview';

function pathOrHint(document: SanityDocument | null): string | Error {
  return pathOf(document) ?? new Error('Give this document a slug to see its preview.');
}

/** Adds the Preview pane to every type that has a URL. */
export function viewsWithPreview(origin: string): DefaultDocumentNodeResolver {
  const options: IframeOptions = {
    url: { origin, preview: pathOrHint, draftMode: previewRoute },
    reload: { button: true },
  };
  return (S, { schemaType }) =>
    isRoutedType(schemaType)
      ? S.document().views([
          S.view.form(),
          S.view.component(Iframe).options(options).title('Preview'),
        ])
      : S.document();
}

/** Adds "Open preview" to a document's menu. */
export const openPreviewUrl = definePlugin<string>((origin) => {
  // The Studio asks for this URL on every edit, so one secret serves for half of its hour.
  let kept: { until: number; secret: ReturnType<typeof createPreviewSecret> } | undefined;

  return {
    name: 'open-preview',
    document: {
      async productionUrl(previous, { document, getClient, currentUser }) {
        const path = pathOf(document);
        if (!path) return previous;
        if (!kept || kept.until < Date.now()) {
          const client = getClient({ apiVersion });
          const secret = createPreviewSecret(
            client,
            'open-preview',
            location.href,
            currentUser?.id,
          );
          secret.catch(() => (kept = undefined));
          kept = { until: Date.now() + 30 * 60_000, secret };
        }
        const query = new URLSearchParams({
          'sanity-preview-secret': (await kept.secret).secret,
          'sanity-preview-pathname': path,
        });
        return `${origin}${previewRoute}?${query}`;
      },
    },
  };
});
