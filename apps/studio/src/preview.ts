import { apiVersion } from '@repo/env';
import { isRoutedType, pathOf } from '@repo/schema';
import { createPreviewSecret } from '@sanity/preview-url-secret/create-secret';
import { definePlugin } from 'sanity';
import { Iframe, type IframeOptions } from 'sanity-plugin-iframe-pane';
import type { DefaultDocumentNodeResolver } from 'sanity/structure';

export const previewRoute = '/api/preview';

/** Adds the two panes to every type that has a URL. */
export function viewsWithPreview(origin: string): DefaultDocumentNodeResolver {
  const options = (query = ''): IframeOptions => ({
    // The plugin keeps one URL for each document and key.
    key: query,
    url: {
      origin,
      draftMode: previewRoute,
      preview(document) {
        const path = pathOf(document);
        return path ? path + query : new Error('Give this document a slug to see its preview.');
      },
    },
    reload: { button: true },
  });
  return (S, { schemaType }) =>
    isRoutedType(schemaType)
      ? S.document().views([
          S.view.form(),
          S.view.component(Iframe).options(options()).title('Preview'),
          S.view.component(Iframe).options(options('?pane=social')).title('Search and social'),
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
