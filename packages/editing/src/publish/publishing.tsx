import type { RedirectRules } from '@repo/site/redirects';
import { map } from 'rxjs';
import {
  definePlugin,
  isVersionId,
  useDocumentStore,
  type DocumentStore,
  type LayoutProps,
  type ValidationMarker,
} from 'sanity';
import { wrapActions } from '../documents/wrap-action.ts';
import { useStrings } from '../strings/index.ts';
import { usePublish, useUnpublish } from './actions.tsx';
import { PublishingProvider } from './PublishingProvider.tsx';

const mended = new WeakSet<object>();

/**
 * Sanity calls a reference to an unpublished document an error, and has no option against it. Here a
 * draft is taken along, and a page that has ended may be linked to, so the form only mentions it.
 */
function allowUnpublishedTargets({ pair }: DocumentStore, message: () => string): void {
  if (mended.has(pair)) return;
  mended.add(pair);
  const { validation } = pair;
  const softened = (marker: ValidationMarker): ValidationMarker =>
    marker.code === 'reference.not-published'
      ? { ...marker, level: 'info', message: message() }
      : marker;
  pair.validation = (id, ...rest) =>
    // A release is published by Sanity.
    isVersionId(id)
      ? validation(id, ...rest)
      : validation(id, ...rest).pipe(
          map((status) => ({ ...status, validation: status.validation.map(softened) })),
        );
}

/** Publishes and unpublishes as the scheduler does. List it before all that wraps those actions. */
export const publishing = definePlugin<{ rules?: RedirectRules }>(({ rules }) => {
  function Layout(props: LayoutProps) {
    const t = useStrings();
    allowUnpublishedTargets(useDocumentStore(), () => t('publish.target'));
    return <PublishingProvider rules={rules}>{props.renderDefault(props)}</PublishingProvider>;
  }
  return {
    name: 'publishing',
    studio: { components: { layout: Layout } },
    document: {
      actions: (actions) =>
        wrapActions(wrapActions(actions, ['publish'], usePublish), ['unpublish'], useUnpublish),
    },
  };
});
