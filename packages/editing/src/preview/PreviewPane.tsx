// Works round sanity-plugin-iframe-pane 5. e2e/tests/panes.spec.ts covers it.
import { apiVersion, type Routable } from '@repo/core';
import type { FrameName } from '@repo/preview/studio-frame';
import { fetchParents, isRoutedType, parentIds, pathOf, withParents } from '@repo/site';
import { pagesShowing } from '@repo/site/publish';
import { useToast } from '@sanity/ui/toast';
import { useEffect, useState, type ComponentProps, type MouseEvent, type ReactNode } from 'react';
import {
  getPublishedId,
  isRecord,
  useClient,
  usePerspective,
  useWorkspace,
  type SanityDocumentLike,
} from 'sanity';
import { Iframe, type IframeOptions } from 'sanity-plugin-iframe-pane';
import { useDocumentPane, type UserViewComponent } from 'sanity/structure';
import { useStrings } from '../strings/index.ts';
import { previewLink, secretsTurn } from './preview-link.ts';

type Props = ComponentProps<UserViewComponent<{ origin: string; isSocial: boolean }>>;

/** The path of a page that shows a document. Null if there is none, and undefined until that is known. */
function usePageShowing(
  id: string | undefined,
  { _rev, language }: SanityDocumentLike,
): string | null | undefined {
  const client = useClient({ apiVersion });
  const [path, setPath] = useState<string | null>();
  // A new document is not found until it is saved.
  const retry = path === null && _rev;
  useEffect(() => {
    if (!id) return;
    pagesShowing(client, [id]).then(
      (pages) => setPath(pages.get(id)?.paths[0] ?? null),
      () => setPath((known) => known ?? null),
    );
  }, [client, id, language, retry]);
  return path;
}

/** A document with the slugs of the others that are in its URL. Undefined until those are known. */
function usePlaced(document: SanityDocumentLike): SanityDocumentLike | undefined {
  const client = useClient({ apiVersion });
  const [parents, setParents] = useState<Map<string, Routable>>();
  const ids = parentIds(document).join();
  useEffect(() => {
    if (!ids) return;
    // Without them, the URL is one that redirects.
    fetchParents(client, ids.split(',')).then(setParents, () => setParents(new Map()));
  }, [client, ids]);
  return ids ? parents && withParents(document, parents) : document;
}

export function PreviewPane({ options: { origin, isSocial } }: Props): ReactNode {
  const t = useStrings();
  const toast = useToast();
  const workspace = useWorkspace();
  const { perspectiveStack } = usePerspective();
  const { value } = useDocumentPane();
  const part = isRoutedType(value._type) ? undefined : getPublishedId(value._id);
  const showing = usePageShowing(part, value);
  const placed = usePlaced(value);
  const path = part ? showing : pathOf(placed);
  const isHidden = isRecord(value.seo) && value.seo.noIndex;
  const query = isSocial ? `?pane=social${isHidden ? '&hidden' : ''}` : '';

  // The plugin fades its frame out whenever its document changes, so it gets only what the URL needs.
  const target = path ? path + query : '';
  const stub = {
    _id: target,
    _type: part ?? '',
    _rev: `${secretsTurn()}`,
    _createdAt: '',
    _updatedAt: '',
  };

  const name: FrameName = {
    perspective: perspectiveStack.join(),
    document: part,
    text: { result: t('pane.search-result'), hidden: t('pane.hidden'), card: t('pane.share-card') },
  };
  const attributes = { name: JSON.stringify(name), allow: undefined };
  const options: IframeOptions = {
    key: String(isSocial),
    async url(document) {
      if (!document?._id) return new Error(t(part ? 'pane.no-page' : 'pane.no-slug'));
      const link = await previewLink(workspace, origin, document._id, perspectiveStack, part);
      return typeof link === 'string' ? link : new Error(t(link.problem));
    },
    reload: { button: true },
    attributes,
  };

  // The frame's own URL holds a secret, and works only from the Studio.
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

  if (!placed || (part && showing === undefined)) return null;
  return (
    <div style={{ display: 'contents' }} onClickCapture={copyPublicUrl}>
      <Iframe document={{ draft: stub, published: null, displayed: stub }} options={options} />
    </div>
  );
}
