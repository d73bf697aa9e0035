// Sanity's overlays let a block be dragged before they have its document. They then take the missing
// draft for a missing document, throw, and lose the move. presentation.spec.ts makes such a drag.
import { getDraftId, getPublishedId } from '@sanity/client/csm';
import { actor, isEmptyActor } from '@sanity/visual-editing/optimistic';

const dragEnd = 'sanity/dragEnd';

/** The draft or the published document, if the overlays are still waiting for it. */
function loadingOf(id: string) {
  if (isEmptyActor(actor)) return;
  const { documents } = actor.getSnapshot().context;
  return [getDraftId(id), getPublishedId(id)]
    .map((each) => documents[each])
    .find((document) => document && !document.getSnapshot().matches({ connected: 'loaded' }));
}

/** Makes such a drag wait for its document, until the returned function is called. */
export function holdEarlyDrags(): () => void {
  function hold(event: Event): void {
    const { detail } = event as CustomEvent<{ target: { id: string } }>;
    const loading = loadingOf(detail.target.id);
    if (!loading) return;
    event.stopImmediatePropagation();
    const waiting = loading.on('ready', () => {
      waiting.unsubscribe();
      setTimeout(() => dispatchEvent(new CustomEvent(dragEnd, { detail, cancelable: true })));
    });
  }
  addEventListener(dragEnd, hold, { capture: true });
  return () => removeEventListener(dragEnd, hold, { capture: true });
}
