import { afterNavigate, snapshot } from '$app/navigation';
import { page } from '$app/state';
import { dottedPaths, endpointFolders, localeOfPath } from '@repo/site';
import { onMount } from 'svelte';

/**
 * Whether a path needs a full page load: the Studio has its own CSP, and after a change of
 * language, loads would keep the old language's data.
 */
const isOtherDocument = (path: string): boolean =>
  /^\/studio(\/|$)/.test(path) || localeOfPath(path) !== document.documentElement.lang;

/** The router knows only pages, and would give a file or an endpoint to the route that takes any URL. */
const isNoPage = (path: string): boolean =>
  (/\.[a-z]\w*$/i.test(path) && !dottedPaths?.test(path)) ||
  ['api', ...endpointFolders].includes(path.split('/')[1] ?? '');

/** Makes arriving by a click the same as loading the URL. Call it in the root layout. */
export function arriveAsByLoading(): void {
  let fragment = '';
  // Before the router sees the event, and for any link, wherever it was written.
  function mark({ target, type }: Event): void {
    const link = target instanceof Element && target.closest('a');
    if (!link) return;
    if (type === 'click') fragment = link.hash;
    // A link in an SVG has no `pathname`.
    const { pathname = '' } = link;
    if (isNoPage(pathname) || isOtherDocument(pathname)) link.dataset.sveltekitReload = '';
  }
  // The root layout lasts as long as the window.
  onMount(() => ['pointerover', 'click'].forEach((type) => addEventListener(type, mark, true)));

  // Only after a navigation is it known where a link redirects, or that something else serves it.
  afterNavigate(({ type, from }) => {
    const { url, error, status, route } = page;
    if (type === 'enter' || from?.url.pathname === url.pathname) return;
    // A browser takes the fragment through a redirect, and the router does not.
    if (type === 'link' && fragment && !url.hash) location.replace(fragment);
    const isMissing = status === 404 && (route.id ?? 'slug]').endsWith('slug]');
    if (isMissing || (error && 'needsPageLoad' in error) || isOtherDocument(url.pathname)) {
      location.reload();
    }
  });
}

/** Makes Back return to what was open in `main`, and to the link that was followed. Call it in the root layout. */
export function returnAsLeft(): void {
  const disclosures = () => [...document.querySelectorAll<HTMLDetailsElement>('main details')];
  const address = () => page.url.href.split('#')[0];
  let left: string | undefined;

  snapshot({
    id: 'view',
    capture() {
      left = address();
      const link = [...document.links].findIndex((each) => each === document.activeElement);
      return { open: disclosures().map((each) => each.open), link, top: scrollY };
    },
    restore({ open, link, top }) {
      // Between the anchors of one page, nothing was lost.
      if (left === address()) return;
      const changed = disclosures().filter((each, at) => each.open !== (open[at] ?? each.open));
      for (const each of changed) each.open = !each.open;
      // The router has scrolled already, while the page was shorter.
      if (changed.length > 0) scrollTo({ top });
      document.links[link]?.focus({ preventScroll: true });
    },
  });
}
