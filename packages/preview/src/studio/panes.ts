import { definePlugin, type SanityDocumentLike } from 'sanity';
import { Iframe, type IframeOptions } from 'sanity-plugin-iframe-pane';
import type { DefaultDocumentNodeResolver } from 'sanity/structure';
import { previewLink } from './preview-link.ts';

export interface PaneOptions {
  /** The site to preview. */
  origin: string;
  isRoutedType(type: string): boolean;
  /** Where a document's page is, if it has one yet. */
  pathOf(document: SanityDocumentLike | null): string | undefined;
}

/** Adds the two panes to every type that has a URL. */
export function viewsWithPreview({
  origin,
  isRoutedType,
  pathOf,
}: PaneOptions): DefaultDocumentNodeResolver {
  return (S, context) => {
    if (!isRoutedType(context.schemaType)) return S.document();
    const pane = (title: string, query = '') => {
      const options: IframeOptions = {
        // The plugin keeps one URL for each document and key.
        key: query,
        url(document, { perspectiveStack }) {
          const path = pathOf(document);
          if (!path) return new Error('Give this document a slug to see its preview.');
          return previewLink(context, origin, path + query, perspectiveStack);
        },
        reload: { button: true },
      };
      return S.view.component(Iframe).options(options).title(title);
    };
    return S.document().views([
      S.view.form(),
      pane('Preview'),
      pane('Search and social', '?pane=social'),
    ]);
  };
}

/** Adds "Open preview" to a document's menu, for those who can preview. */
export const openPreviewUrl = definePlugin<PaneOptions>(({ origin, pathOf }) => ({
  name: 'open-preview',
  document: {
    async productionUrl(previous, context) {
      const path = pathOf(context.document);
      const link = path && (await previewLink(context, origin, path));
      return typeof link === 'string' ? link : previous;
    },
  },
}));
