import { goto } from '$app/navigation';
import {
  enableVisualEditing,
  type HistoryAdapterNavigate,
} from '@sanity/visual-editing/enable-visual-editing';
import { holdEarlyDrags } from './early-drags.ts';
import { refresh } from './live.ts';
import { fetchAsStudio } from './studio-frame.ts';

export interface Presentation {
  /** Tells the Studio where the page is now. */
  navigated(): void;
  stop(): void;
}

/** Starts the click-to-edit overlays, and keeps the page and Presentation in step. */
export function connectPresentation(onConnect: () => void): Presentation {
  let tell: HistoryAdapterNavigate | undefined;
  const here = () => location.pathname + location.search + location.hash;
  const navigated = () => tell?.({ type: 'push', url: here(), title: document.title });

  const stopHolding = holdEarlyDrags();
  const disable = enableVisualEditing({
    history: {
      subscribe(navigate) {
        tell = navigate;
        navigated();
        return () => (tell = undefined);
      },
      update({ type, url }) {
        if (type === 'pop') history.back();
        else if (url !== here())
          goto(url, { replace: type === 'replace' }).catch(() => location.assign(url));
      },
    },
    refresh,
    async onPerspectiveChange(perspective) {
      onConnect();
      fetchAsStudio(String(perspective));
      const query = new URLSearchParams({ perspective: String(perspective) });
      const headers = { 'content-type': 'application/json' };
      await fetch(`/api/preview?${query}`, { method: 'PATCH', headers });
      await refresh();
    },
  });
  const stop = () => {
    stopHolding();
    disable();
  };
  return { navigated, stop };
}
