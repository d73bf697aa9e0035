import { apiVersion } from '@repo/core';
import { home, isRoutedType, pathOf, placed } from '@repo/site';
import { definePlugin, getVersionFromId } from 'sanity';
import type { DefaultDocumentNodeResolver } from 'sanity/structure';
import { translate } from '../strings/index.ts';
import { previewLink } from './preview-link.ts';
import { PreviewPane } from './PreviewPane.tsx';
import { referredTo } from './referred-to.ts';

/** Whether a type with no URL is known to show on the pages of others. */
const isPart = (type: string) =>
  type === home.settings || type === 'announcement' || referredTo.has(type);

/** Adds the two panes to every type that has a URL, and the preview to those that show on other pages. */
export function viewsWithPreview(origin: string): DefaultDocumentNodeResolver {
  return (S, { schemaType }) => {
    const hasPage = isRoutedType(schemaType);
    if (!hasPage && !isPart(schemaType)) return S.document();
    const pane = (id: string, key: string, isSocial: boolean) =>
      S.view.component(PreviewPane).id(id).title(translate(S, key)).options({ origin, isSocial });
    return S.document().views([
      S.view.form(),
      pane('preview', 'pane.preview', false),
      ...(hasPage ? [pane('search-and-social', 'pane.social', true)] : []),
    ]);
  };
}

/** Adds "Open preview" to a document's menu, for those who can preview. */
export const openPreviewUrl = definePlugin<{ origin: string }>(({ origin }) => ({
  name: 'open-preview',
  document: {
    async productionUrl(previous, context) {
      const { document, getClient } = context;
      const path = pathOf(await placed(getClient({ apiVersion }), document).catch(() => document));
      const release = getVersionFromId(document._id);
      const perspective = release ? [release, 'drafts'] : ['drafts'];
      const link = path && (await previewLink(context, origin, path, perspective));
      return typeof link === 'string' ? link : previous;
    },
  },
}));
