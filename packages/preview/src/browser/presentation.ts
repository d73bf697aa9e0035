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

/** By a link, so that another language, a file or a URL with no route gets its page load. */
function follow(href: string, replaces: boolean): void {
  const link = Object.assign(document.createElement('a'), { href, hidden: true });
  link.dataset.sveltekitReplacestate = String(replaces);
  document.body.append(link);
  link.click();
  link.remove();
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
        else if (url !== here()) follow(url, type === 'replace');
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
