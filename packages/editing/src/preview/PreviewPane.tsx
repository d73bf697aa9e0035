// Works round sanity-plugin-iframe-pane 5. e2e/tests/panes.spec.ts covers it.
import type { FrameName } from '@repo/preview/studio-frame';
import { useToast } from '@sanity/ui/toast';
import type { ComponentProps, MouseEvent, ReactNode } from 'react';
import { isRecord, usePerspective, useWorkspace, type SanityDocumentLike } from 'sanity';
import { Iframe, type IframeOptions } from 'sanity-plugin-iframe-pane';
import { useDocumentPane, type UserViewComponent } from 'sanity/structure';
import { useStrings } from '../strings/index.ts';
import { previewLink, secretsTurn } from './preview-link.ts';

export interface PaneOptions {
  /** The site to preview. */
  origin: string;
  isRoutedType(type: string): boolean;
  /** Where a document's page is, if it has one yet. */
  pathOf(document: SanityDocumentLike | null): string | undefined;
}

type Props = ComponentProps<UserViewComponent<PaneOptions & { isSocial: boolean }>>;

export function PreviewPane({ options: { origin, pathOf, isSocial } }: Props): ReactNode {
  const t = useStrings();
  const toast = useToast();
  const workspace = useWorkspace();
  const { perspectiveStack } = usePerspective();
  const { value } = useDocumentPane();
  const path = pathOf(value);
  const isHidden = isRecord(value.seo) && value.seo.noIndex;
  const query = isSocial ? `?pane=social${isHidden ? '&hidden' : ''}` : '';

  // The plugin fades its frame out whenever its document changes, so it gets only what the URL needs.
  const target = path ? path + query : '';
  const stub = { _id: target, _type: '', _rev: `${secretsTurn()}`, _createdAt: '', _updatedAt: '' };

  const name: FrameName = {
    perspective: perspectiveStack.join(),
    text: { result: t('pane.search-result'), hidden: t('pane.hidden'), card: t('pane.share-card') },
  };
  const attributes = { name: JSON.stringify(name), allow: undefined };
  const options: IframeOptions = {
    key: String(isSocial),
    async url(document) {
      if (!document?._id) return new Error(t('pane.no-slug'));
      const link = await previewLink(workspace, origin, document._id, perspectiveStack);
      return typeof link === 'string' ? link : new Error(t(link.problem));
    },
    reload: { button: true },
    attributes,
  };

  // The frame's own URL holds a secret, which opens every draft with no login.
  async function copyPublicUrl(event: MouseEvent): Promise<void> {
    if (!path || !(event.target as Element).closest('[aria-label="Copy URL"]')) return;
    event.stopPropagation();
    const url = new URL(path, origin).href;
    try {
      await navigator.clipboard.writeText(url);
      toast.push({
        status: 'success',
        title: t('pane.copied'),
        description: t('pane.how-to-share'),
      });
    } catch {
      toast.push({ status: 'error', title: t('pane.not-copied', { url }) });
    }
  }

  return (
    <div style={{ display: 'contents' }} onClickCapture={copyPublicUrl}>
      <Iframe document={{ draft: stub, published: null, displayed: stub }} options={options} />
    </div>
  );
}
