import { afterNavigate } from '$app/navigation';
import { page } from '$app/state';
import { localeOfPath } from '@repo/schema';
import { endpointFolders } from '@repo/schema/route-files';
import { onMount } from 'svelte';

/**
 * Whether an address needs the browser and not the router, which would take anything for a page:
 * a file, an endpoint, the Studio with its own policy, or another language, as loads get their
 * locale from `locals` and would keep their data.
 */
function needsPageLoad(path: string): boolean {
  const [, first = ''] = path.split('/');
  return (
    /\.\w+$/.test(path) ||
    ['api', 'studio', ...endpointFolders].includes(first) ||
    localeOfPath(path) !== document.documentElement.lang
  );
}

/** Makes arriving by a click the same as loading the address. Call it in the root layout. */
export function arriveAsByLoading(): void {
  onMount(() => {
    // Before the router sees the event, and for any link, wherever it was written.
    function mark({ target }: Event): void {
      const link = target instanceof Element && target.closest('a');
      if (link && needsPageLoad(link.pathname ?? '')) link.dataset.sveltekitReload = '';
    }
    const stop = new AbortController();
    for (const type of ['pointerover', 'click']) {
      addEventListener(type, mark, { capture: true, signal: stop.signal });
    }
    return () => stop.abort();
  });

  // What a link does not show: where it redirects, or that another system serves it.
  afterNavigate(({ type, from }) => {
    const { pathname } = page.url;
    const hasMoved = type !== 'enter' && from?.url.pathname !== pathname;
    if (hasMoved && (page.error || needsPageLoad(pathname))) location.reload();
  });
}
