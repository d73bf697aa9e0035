import { definePlugin, getVersionFromId } from 'sanity';
import type { DefaultDocumentNodeResolver } from 'sanity/structure';
import { translate } from '../strings/index.ts';
import { previewLink } from './preview-link.ts';
import { PreviewPane, type PaneOptions } from './PreviewPane.tsx';

/** Adds the two panes to every type that has a URL. */
export function viewsWithPreview(site: PaneOptions): DefaultDocumentNodeResolver {
  return (S, { schemaType }) => {
    if (!site.isRoutedType(schemaType)) return S.document();
    const pane = (id: string, key: string, isSocial: boolean) =>
      S.view
        .component(PreviewPane)
        .id(id)
        .title(translate(S, key))
        .options({ ...site, isSocial });
    return S.document().views([
      S.view.form(),
      pane('preview', 'pane.preview', false),
      pane('search-and-social', 'pane.social', true),
    ]);
  };
}

/** Adds "Open preview" to a document's menu, for those who can preview. */
export const openPreviewUrl = definePlugin<PaneOptions>(({ origin, pathOf }) => ({
  name: 'open-preview',
  document: {
    async productionUrl(previous, context) {
      const path = pathOf(context.document);
      const release = getVersionFromId(context.document._id);
      const perspective = release ? [release, 'drafts'] : ['drafts'];
      const link = path && (await previewLink(context, origin, path, perspective));
      return typeof link === 'string' ? link : previous;
    },
  },
}));
