import { afterNavigate, goto, onNavigate, refreshAll, snapshot } from '$app/navigation';
import { navigating, page } from '$app/state';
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

/**
 * Has the browser load the history entry that the router has just made, and never resolves.
 * The entry first gets the last URL: loaded at its own, it would count as the same document as
 * the entry before, and Back would change the URL and nothing else.
 */
const handOver = (from: URL, to: string): Promise<void> =>
  new Promise(() => {
    void goto(from, { shallow: true, replace: true }).finally(() => location.replace(to));
  });

/** Makes arriving by a click the same as loading the URL. Call it in the root layout. */
export function arriveAsByLoading(): void {
  let fragment = '';
  // A browser takes a link's fragment through a redirect, and the router does not.
  const endOf = (type: string, { href, hash }: Pick<URL, 'href' | 'hash'>) =>
    type === 'link' && !hash ? href + fragment : href;

  // Before the router preloads or follows a link, wherever that was written.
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

  // Only now is it known where a link redirects.
  onNavigate(({ type, from, to, shallow }) => {
    if (shallow || !from || !to) return;
    const { pathname } = to.url;
    if (isOtherDocument(pathname) || (type === 'link' && isNoPage(pathname))) {
      return handOver(from.url, endOf(type, to.url));
    }
  });

  // And only now, that the server may have another answer for the URL.
  let lastData: unknown;
  afterNavigate(async ({ type, from }) => {
    const { url, error, status, route, data } = page;
    const hasLoaded = data !== lastData;
    lastData = data;
    if (!from) return;
    const end = endOf(type, url);
    const isMissing = status === 404 && (route.id ?? 'slug]').endsWith('slug]');
    if (from.url.pathname !== url.pathname) {
      if (isMissing || (error && 'needsPageLoad' in error)) return handOver(from.url, end);
    } else if (type === 'link' && !hasLoaded && url.search && url.search !== from.url.search) {
      // No load reads this query, so the server has not been asked. It may redirect, as `/?p=7` does.
      const answer = await fetch(url.href, { method: 'HEAD', redirect: 'manual' }).catch(() => {});
      if (answer?.status === 0 && page.url === url) return handOver(from.url, end);
    }
    if (end !== url.href) await goto(end, { replace: true });
  });

  // A second Back between a page's anchors, while that page still loads, makes the router drop the load.
  $effect(() => {
    if (navigating.type !== 'popstate') return;
    navigating.complete.catch(() => (navigating.to ? undefined : refreshAll()));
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
